"""A study's own suites on one company's tables, below the pipeline."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.model.errors import StudyError
from cradleline.model.findings import gather
from cradleline.model.tables.inputs import WAIVERS
from cradleline.model.tables.plant import PLANTS, PRODUCTS
from cradleline.model.tables.published import RESULT_TABLES
from cradleline.quality.suites.conditions import row_condition
from cradleline.quality.suites.findings import on_inputs
from cradleline.quality.suites.reading import read_suites
from cradleline.quality.suites.translation import _classes
from cradleline.quality.validation.engine import Validator, library
from cradleline.readers.table import read_table
from cradleline.rulebooks.input_tables import INPUT_TABLES
from cradleline.study.folder import read_study
from support.studies import COMPANY, write_study
from support.suites import between, expect, suite

VOC, MASS, LOSS = "voc_g_per_l", "dry_mass_g_per_kg", "production_loss"
TEXTS = {
    # Rows 2 to 4: wall, trim and fence, with 30, 60 and 250 g of VOC, and 600, 400 and 700 g dry.
    PRODUCTS: COMPANY["products"],
    PLANTS: COMPANY["plants"],
    WAIVERS: "check,subject,reason,expires\na,1,x,2026-01-31\nb,{},x,2031-01-31\n",
}
TABLES = {t.name: read_table(t, text.encode(), "f.csv", "acme").rows for t, text in TEXTS.items()}
VALIDATOR = Validator()


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    return read_study(write_study(tmp_path_factory.mktemp("study"), {}))[0]


def found(study, content, table="products"):
    files = {f"expectations/{table}.json": content.encode()}
    return on_inputs(VALIDATOR, read_suites(files, study), "acme", TABLES, gather([]))[0]


WHOLE = [None]
ID, PAIR = {"column": "product_id"}, {"column_A": VOC, "column_B": MASS}
UP_TO_2, OF_VOC = {"min_value": 1, "max_value": 2}, {"column": VOC}
EVERY_TYPE = {
    "column_distinct_values_to_be_in_set": (ID | {"value_set": ["wall"]}, WHOLE),
    "column_distinct_values_to_contain_set": (ID | {"value_set": ["roof"]}, WHOLE),
    "column_distinct_values_to_equal_set": (ID | {"value_set": ["wall"]}, WHOLE),
    "column_kl_divergence_to_be_less_than": (
        ID
        | {"threshold": 0.01}
        | {"partition_object": {"values": ["wall", "trim", "fence"], "weights": [0.8, 0.1, 0.1]}},
        WHOLE,
    ),
    **{
        f"column_{statistic}_to_be_between": (OF_VOC | UP_TO_2, WHOLE)
        for statistic in ("max", "mean", "median", "min", "stdev", "sum", "unique_value_count")
    },
    "column_most_common_value_to_be_in_set": (ID | {"value_set": ["roof"]}, WHOLE),
    "column_pair_values_a_to_be_greater_than_b": (PAIR, [2, 3, 4]),
    "column_pair_values_to_be_equal": (PAIR, [2, 3, 4]),
    "column_pair_values_to_be_in_set": (PAIR | {"value_pairs_set": [[30, 600]]}, [3, 4]),
    "column_proportion_of_non_null_values_to_be_between": (
        {"column": LOSS, "min_value": 0.9},
        WHOLE,
    ),
    "column_proportion_of_unique_values_to_be_between": (ID | {"max_value": 0.5}, WHOLE),
    "column_quantile_values_to_be_between": (
        OF_VOC | {"quantile_ranges": {"quantiles": [0.5], "value_ranges": [[0, 50]]}},
        WHOLE,
    ),
    "column_to_exist": (ID | {"column_index": 3}, WHOLE),
    "column_type_to_be": (OF_VOC | {"type_": "int64"}, WHOLE),
    "column_value_lengths_to_be_between": (ID | {"max_value": 4}, [4]),
    "column_value_lengths_to_equal": (ID | {"value": 5}, [2, 3]),
    "column_value_z_scores_to_be_less_than": (OF_VOC | {"threshold": 1, "double_sided": True}, [4]),
    "column_values_to_be_between": (OF_VOC | {"max_value": 60, "strict_max": True}, [3, 4]),
    "column_values_to_be_dateutil_parseable": (ID, [2, 3, 4]),
    "column_values_to_be_decreasing": ({"column": MASS}, [4]),
    "column_values_to_be_in_set": (ID | {"value_set": ["wall"]}, [3, 4]),
    "column_values_to_be_in_type_list": (OF_VOC | {"type_list": ["str"]}, WHOLE),
    "column_values_to_be_increasing": ({"column": MASS}, [3]),
    "column_values_to_be_json_parseable": (ID, [2, 3, 4]),
    "column_values_to_be_null": ({"column": LOSS}, [2, 3]),
    "column_values_to_be_of_type": (OF_VOC | {"type_": "str"}, WHOLE),
    "column_values_to_be_unique": (ID, []),
    "column_values_to_match_like_pattern": (ID | {"like_pattern": "_a%"}, [3, 4]),
    "column_values_to_match_like_pattern_list": (ID | {"like_pattern_list": ["w%", "%e"]}, [3]),
    "column_values_to_match_regex": (ID | {"regex": "^w"}, [3, 4]),
    "column_values_to_match_regex_list": (ID | {"regex_list": ["^w", "^t"]}, [4]),
    "column_values_to_match_strftime_format": (ID | {"strftime_format": "%Y"}, [2, 3, 4]),
    "column_values_to_not_be_in_set": (ID | {"value_set": ["wall"]}, [2]),
    "column_values_to_not_be_null": ({"column": LOSS}, [4]),
    "column_values_to_not_be_outliers": (OF_VOC | {"multiplier": 0.5}, [4]),
    "column_values_to_not_match_like_pattern": (ID | {"like_pattern": "tri_"}, [3]),
    "column_values_to_not_match_like_pattern_list": (ID | {"like_pattern_list": ["w", "f%"]}, [4]),
    "column_values_to_not_match_regex": (ID | {"regex": "^w"}, [2]),
    "column_values_to_not_match_regex_list": (ID | {"regex_list": ["^w", "^t"]}, [2, 3]),
    "compound_columns_to_be_unique": ({"column_list": [VOC, MASS]}, []),
    "multicolumn_sum_to_equal": ({"column_list": [VOC, MASS], "sum_total": 630}, [3, 4]),
    "multicolumn_values_to_be_equal": ({"column_list": [VOC, MASS]}, [2, 3, 4]),
    "select_column_values_to_be_unique_within_record": ({"column_list": [VOC, MASS]}, []),
    "table_column_count_to_be_between": (UP_TO_2, WHOLE),
    "table_column_count_to_equal": ({"value": len(PRODUCTS.names)}, []),
    "table_columns_to_match_ordered_list": ({"column_list": ["name"]}, WHOLE),
    "table_columns_to_match_set": ({"column_set": [VOC], "exact_match": False}, []),
    "table_row_count_to_be_between": (UP_TO_2, WHOLE),
    "table_row_count_to_equal": ({"value": 3}, []),
    "table_row_count_to_equal_other_table": ({"other_table_name": "plants"}, WHOLE),
}


@pytest.mark.parametrize("kind", EVERY_TYPE)
def test_each_type_of_the_library_finds_its_rows(study, kind):
    arguments, rows = EVERY_TYPE[kind]
    findings = found(study, suite(expect(kind, **arguments)))
    assert findings.select("severity", "file", "row").rows() == [
        ("warning", "f.csv", row) for row in rows
    ]


def test_only_the_types_that_run_sql_are_left_out(study):
    schema = expect(
        "column_values_to_match_json_schema", column="subject", json_schema={"type": "object"}
    )
    assert found(study, suite(schema), "waivers")["row"].to_list() == [2]
    assert set(_classes()) - {schema["type"], *(f"expect_{kind}" for kind in EVERY_TYPE)} == {
        "unexpected_rows_expectation",
        "expect_query_results_to_match_comparison",
    }


def test_a_suite_that_the_library_has_saved_is_read(study, tmp_path):
    gx = library()
    column = gx.expectations.row_conditions.Column
    indoors = column("product_type").is_in(["paint_indoor_wall", "paint_indoor_wood"])
    limit = gx.expectations.ExpectColumnValuesToBeBetween(
        column=VOC,
        max_value={"$PARAMETER": "limit"},
        row_condition=(indoors & column(LOSS).is_not_null()) | (column(VOC) > column(MASS)),
        description="Our label allows no more",
        meta={"check": "Indoor VOC"},
    )
    own = gx.ExpectationSuite("products", [limit], suite_parameters={"limit": 40})
    gx.get_context(mode="file", project_root_dir=tmp_path).suites.add(own)
    for content in (
        (tmp_path / "gx/expectations/products.json").read_text(),
        json.dumps(own.to_json_dict()),
    ):
        [finding] = found(study, content).to_dicts()
        assert (finding["severity"], finding["check"]) == ("error", "indoor_voc")
        assert (finding["row"], finding["column"], finding["subject"]) == (3, VOC, "trim")
        assert finding["message"].startswith(
            "voc_g_per_l is 60. The suite expectations/products.json expects the values of "
            "voc_g_per_l to be at most 40 where"
        )
        assert "Our label allows no more." in finding["message"]


@pytest.mark.parametrize(
    ("table", "expectation", "expected"),
    [
        ("products", between(VOC, 0, 100, mostly=0.6), []),
        ("products", between(VOC, 0, 100, mostly=0.7), [("warning", 4)]),
        ("products", between(VOC, 0, 100, "info"), [("info", 4)]),
        ("products", between(VOC, 0, 0, row_condition='col("name") == "Trim"'), [("warning", 3)]),
        ("products", between(VOC, 0, 0, row_condition="company == 'other'"), []),
        ("waivers", between("expires", "2026-01-01", "2027-12-31"), [("warning", 3)]),
        (
            "waivers",
            expect("column_max_to_be_between", column="expires", max_value="2027-12-31"),
            [("warning", None)],
        ),
        ("products", expect("column_values_to_be_of_type", column="name", type_="str"), []),
        # A company without such values has no mean, but it lacks what it must have.
        ("products", expect("column_mean_to_be_between", column="delivery_km", min_value=1), []),
        (
            "products",
            expect("table_row_count_to_be_between", min_value=1, row_condition="name == 'Roof'"),
            [("warning", None)],
        ),
    ],
)
def test_mostly_severities_conditions_and_dates(study, table, expectation, expected):
    assert found(study, suite(expectation), table).select("severity", "row").rows() == expected


@pytest.mark.parametrize(
    "expectation",
    [
        between("name", 0, 1, "info"),
        expect("column_mean_to_be_between", column="name", min_value=1),
    ],
)
def test_an_exception_in_the_library_is_an_error_and_the_others_still_run(study, expectation):
    findings = found(study, suite(expectation, between(VOC, 0, 100)))
    assert findings.select("severity", "check").rows() == [
        ("error", "expectation_not_run"),
        ("warning", "expect_products_voc_g_per_l_values_to_be_between"),
    ]


SOUND = between(VOC, 0, 1)


def where(condition):
    return suite(between(VOC, 0, 1, row_condition=condition))


@pytest.mark.parametrize(
    ("file", "content", "message"),
    [
        ("product.json", suite(SOUND), "Did you mean 'products'"),
        ("products.yaml", suite(SOUND), "Save it as <table>.json"),
        ("products.json", "", "not valid JSON at line 1"),
        ("products.json", "[]", "Write a suite as an object"),
        ("products.json", suite(), "no list of `expectations`"),
        ("products.json", '{"expectations": [], "expectations": []}', "twice"),
        ("products.json", suite(SOUND, between("voc", 0, 1)), "expectation 2: .* no column 'voc'"),
        ("products.json", suite(between(VOC, 0, float("nan"))), "NaN"),
        ("products.json", suite(between(VOC, 0, 1, "fatal")), "no severity"),
        ("products.json", suite(between(VOC, 0, 1, mostly=95)), "`mostly`"),
        ("products.json", suite(between(VOC, 0, 1, strict=True)), "`strict`"),
        ("products.json", suite(between(VOC, None, None)), "not valid"),
        ("products.json", suite(between(VOC, 0, {"$PARAMETER": "now()"})), "has no value"),
        ("products.json", suite(SOUND | {"severty": "info"}), "Did you mean 'severity'"),
        ("products.json", suite(SOUND | {"meta": {"check": "illustrative"}}), "no check has"),
        ("products.json", suite(expect("column_value_to_be_null")), "Did you mean"),
        ("products.json", suite({"type": "unexpected_rows_expectation"}), "runs SQL"),
        ("products.json", suite(expect("column_values_to_match_regex", **ID, regex="(")), "valid"),
        (
            "products.json",
            suite(expect("column_values_to_match_json_schema", **ID, json_schema={"$ref": "a"})),
            "may use the network",
        ),
        ("products.json", where("name.to_csv('out.csv')"), "not allowed"),
        ("products.json", where("@data.size > 0"), "cannot be read"),
        ("products.json", where({"type": "pass_through", "pass_through_filter": "f()"}), "allowed"),
        ("products.json", where({"type": "comparison"}), "cannot be read"),
        ("products.json", where("nme == 'a'"), "no column 'nme'"),
        ("products.json", where("name > 1"), "cannot be applied"),
        ("products.json", where(f"{VOC} == '30'"), "without quotes"),
        ("products.json", where("product_type == 'paint_wall'"), "does not exist"),
        (
            "footprints.json",
            suite(between("value", 0, 1, row_condition="indicator == 'climate change'")),
            "Did you mean 'climate_change'",
        ),
    ],
)
def test_a_suite_that_cannot_do_what_it_says_is_refused(study, file, content, message):
    with pytest.raises(StudyError, match=f"expectations/{file}.*{message}"):
        read_suites({f"expectations/{file}": content.encode()}, study)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("file", ["Products.JSON", "products.label.json", "products/label.json"])
def test_a_table_may_have_several_suites_as_windows_saves_them(study, file, encoding):
    [read] = read_suites({f"expectations/{file}": suite(SOUND).encode(encoding)}, study)
    assert read.table.name == "products"


def test_no_table_of_results_is_hidden_by_an_input_table_of_its_name():
    assert not {table.name for table in RESULT_TABLES} & {table.name for table in INPUT_TABLES}


TESTS = st.sampled_from(
    [
        *(f"{LOSS} {sign} 0.02" for sign in ("==", "!=", "<", "<=", ">", ">=")),
        *(f"name {sign} ['Wall', 'a&b']" for sign in ("in", "not in")),
        *(f"`{LOSS}`.isnull()", f"40 < {VOC} * 2 <= 120", "name.str.startswith('T')"),
    ]
)
CONDITIONS = st.recursive(
    TESTS,
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from(["and", "or", "&", "|"]), inner).map(" ".join),
        inner.map("~({})".format),
    ),
    max_leaves=4,
)


@given(CONDITIONS)
def test_a_condition_chooses_the_rows_that_pandas_would(condition):
    rows = TABLES["products"].select("row", "name", VOC, LOSS)
    chosen = rows.filter(row_condition(condition, PRODUCTS).test)
    assert chosen["row"].to_list() == rows.to_pandas().query(condition)["row"].tolist()

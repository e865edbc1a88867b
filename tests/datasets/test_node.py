import json
import threading

import pytest

import cradleline
from cradleline.datasets.ilcd.source import read_source
from cradleline.datasets.node import mirror as client
from cradleline.datasets.node.mirror import NodeError, mirror
from support.background import CO2, climate_of, loaded
from support.flows import flow_property, unit_group
from support.ilcd import MASS, exchange, flow, method, model, process
from support.node import Node
from support.studies import write_study

PRODUCT, UNUSED, *PROCESSES = (f"00000000-0000-0000-0000-{n:012}" for n in range(7))
SECRET, MEASURE, GROUP, MODEL, OTHER_MODEL = (f"{n:08}-0000-0000-0000-{n:012}" for n in range(1, 6))
V1, V2, V3 = "01.00.000", "02.00.000", "03.00.000"


def dataset(uuid, kg=1, **more):
    return process(uuid, exchange(PRODUCT, "Output", 1), exchange(CO2, "Output", kg), **more)


@pytest.fixture
def node(monkeypatch):
    monkeypatch.setattr(client, "FIRST_WAIT_SECONDS", 0)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Node() as node:
        for each in (flow(PRODUCT, "Product flow"), flow(CO2), flow(UNUSED)):
            node.put(each, in_stock=False)
        node.put(method("climate_change", (CO2, "Output", 1)))
        for uuid in PROCESSES:
            node.put(dataset(uuid), in_stock=uuid != PROCESSES[-1])
        threading.Thread(target=node.serve_forever, args=[0.01], daemon=True).start()
        yield node
        node.shutdown()


def mirrored(node, folder, stock=None, token=None):
    tables = read_source(mirror(node.address, stock, token, folder)[0])
    return dict(tables["process"].select("uuid", "version").rows())


def test_every_page_is_read_with_the_flows_that_it_cites(node, tmp_path):
    assert list(mirrored(node, tmp_path)) == PROCESSES
    assert {PRODUCT, CO2} <= set(node.downloads)
    assert UNUSED not in node.downloads


def test_a_stock_goes_by_its_name(node, tmp_path):
    assert list(mirrored(node, tmp_path, "ef_3.1")) == PROCESSES[:-1]
    with pytest.raises(NodeError, match=r"Did you mean 'EF_3\.1'"):
        mirrored(node, tmp_path, "EF3.1")


def test_only_what_changed_is_downloaded_and_what_is_withdrawn_goes(node, tmp_path):
    mirrored(node, tmp_path)
    node.downloads.clear()
    node.put(dataset(PROCESSES[0], version="02.00.000"))
    del node.datasets["processes", PROCESSES[1]]
    found = mirrored(node, tmp_path)
    assert node.downloads == [PROCESSES[0]]
    assert (found[PROCESSES[0]], PROCESSES[1] in found) == ("02.00.000", False)


def test_passing_faults_are_retried_and_lasting_ones_stop(node, tmp_path):
    node.failures = [503, 429, 502]
    assert list(mirrored(node, tmp_path)) == PROCESSES
    node.failures = [503] * 9
    with pytest.raises(NodeError, match="answers 503"):
        mirrored(node, tmp_path)
    assert len(node.failures) == 9 - client.ATTEMPTS


def test_an_id_that_is_no_uuid_never_becomes_a_path(node, tmp_path):
    node.put(dataset("../../elsewhere"))
    with pytest.raises(NodeError, match="without a valid UUID"):
        mirrored(node, tmp_path)


def test_a_run_takes_its_token_from_the_environment_and_keeps_none(node, tmp_path, monkeypatch):
    node.token = "illustrative-token"
    source = {
        "node": node.address,
        "stock": "EF_3.1",
        "token_env": "NODE_TOKEN",
        "method": "ef-3.1",
    }
    study = write_study(tmp_path, {}, sources=[source])
    with pytest.raises(cradleline.StudyError, match="Set the environment variable NODE_TOKEN"):
        cradleline.run(study, direct=True)
    monkeypatch.setenv("NODE_TOKEN", "another")
    with pytest.raises(cradleline.StudyError, match="Check the token"):
        cradleline.run(study, direct=True)
    monkeypatch.setenv("NODE_TOKEN", node.token)
    impacts = cradleline.run(study, direct=True).table("dataset_impacts")
    assert impacts.filter(indicator="climate_change")["value"].to_list() == [1] * 4
    assert not [
        p for p in tmp_path.rglob("*") if p.is_file() and node.token.encode() in p.read_bytes()
    ]


def update(node, folder, stock=None):
    """The mirror's tables. The node's records then show this update alone."""
    node.downloads.clear()
    node.requests.clear()
    return read_source(mirror(node.address, stock, None, folder)[0])


def remarks(tables):
    return {(subject, check): message for _, subject, check, message in tables["fault"].rows()}


def citing(dataset, uuid, version):
    return dataset.replace(f'refObjectId="{uuid}"', f'refObjectId="{uuid}" version="{version}"')


def versions(tables, table, uuid):
    return sorted(tables[table].filter(uuid=uuid)["version"])


@pytest.mark.parametrize("largest_page", [4, 1000])
def test_datasets_of_one_name_all_arrive_although_pages_repeat_and_skip(
    node, tmp_path, monkeypatch, largest_page
):
    monkeypatch.setattr(client, "PAGE_SIZE", 4)
    node.largest_page = largest_page
    grids = [f"00000000-0000-0000-0001-{n:012}" for n in range(12)]
    for uuid in grids:
        node.put(dataset(uuid), name="Electricity grid mix")
    pages = (node.answer(["processes"], {"startIndex": n, "pageSize": 4}) for n in range(0, 17, 4))
    shown = "".join(pages)
    assert any(uuid not in shown for uuid in grids)
    assert list(mirrored(node, tmp_path)) == [*PROCESSES, *grids]


def test_a_short_list_prunes_nothing_and_is_reported_until_it_is_whole(node, tmp_path):
    update(node, tmp_path)
    node.never_shown = {PROCESSES[0]}
    del node.datasets["processes", PROCESSES[1]]
    tables = update(node, tmp_path)
    assert tables["process"]["uuid"].to_list() == PROCESSES
    assert "shows 3 of 4" in remarks(tables)["processes", "node_list_short"]
    node.never_shown = set()
    tables = update(node, tmp_path)
    assert (tables["process"].height, remarks(tables)) == (4, {})


def test_a_short_list_that_the_mirror_cannot_fill_stops_the_run(node, tmp_path):
    node.never_shown = {PROCESSES[0]}
    with pytest.raises(client.UnreachableError, match="shows 4 of 5 datasets"):
        update(node, tmp_path)


@pytest.mark.parametrize("version", [None, V1])
@pytest.mark.parametrize("hidden", [SECRET, MEASURE, GROUP])
def test_what_the_user_may_not_read_is_a_finding_on_the_dataset_that_needs_it(
    node, tmp_path, hidden, version
):
    for each in (
        flow(SECRET, "Product flow", MEASURE),
        flow_property(MEASURE, GROUP),
        unit_group(GROUP, "kg"),
        process(PROCESSES[0], exchange(SECRET, "Output", 1), exchange(CO2, "Output", 2)),
    ):
        node.put(citing(each, hidden, version) if version else each)
    node.unreadable = {hidden}
    result = loaded([mirror(node.address, None, None, tmp_path)[0]], ["ef-3.1"])
    assert climate_of(result) == dict.fromkeys(PROCESSES[1:], 1)
    refused = result.dataset_findings.filter(check="node_access_refused").row(0, named=True)
    assert (refused["dataset"], hidden in refused["message"]) == (PROCESSES[0], True)
    assert set(result.findings["subject"]) & set(PROCESSES) == {PROCESSES[0]}

    node.unreadable = set()
    tables = update(node, tmp_path)
    assert (hidden in node.downloads, remarks(tables)) == (True, {})


def test_a_stock_gets_the_models_that_use_its_processes(node, tmp_path):
    node.put(model(MODEL, (PROCESSES[0], 1, {}, {})))
    node.put(model(OTHER_MODEL, (PROCESSES[-1], 1, {}, {})), in_stock=False)
    for downloads in ({MODEL, OTHER_MODEL}, set()):
        tables = update(node, tmp_path, "EF_3.1")
        assert tables["model"]["uuid"].to_list() == [MODEL]
        assert OTHER_MODEL in remarks(tables)["lifecyclemodels", "node_models_left_out"]
        assert set(node.downloads) & {MODEL, OTHER_MODEL} == downloads
    node.in_stock.add(PROCESSES[-1])
    assert update(node, tmp_path, "EF_3.1")["model"]["uuid"].to_list() == [MODEL, OTHER_MODEL]


def test_a_model_gets_the_earlier_version_of_a_process_that_it_cites(node, tmp_path):
    node.put(citing(model(MODEL, (PROCESSES[0], 1, {}, {})), PROCESSES[0], V1))
    node.put(dataset(PROCESSES[0], version=V2))
    assert versions(update(node, tmp_path), "process", PROCESSES[0]) == [V1, V2]


def test_models_that_are_not_listed_are_reported_and_kept(node, tmp_path):
    node.put(model(MODEL, (PROCESSES[0], 1, {}, {})))
    update(node, tmp_path)
    node.absent_routes = {"lifecyclemodels"}
    tables = update(node, tmp_path)
    assert list(remarks(tables)) == [("lifecyclemodels", "node_models_unlisted")]
    assert tables["model"].height == 1


def test_the_cited_versions_are_fetched_once_and_no_list_of_flows_is_read_again(node, tmp_path):
    for version in (V2, V3):
        node.put(flow(PRODUCT, "Product flow").replace(V1, version))
    for uuid, version in zip(PROCESSES, [V1, V1, V2, "2.0", V2], strict=True):
        node.put(citing(citing(dataset(uuid), PRODUCT, version), CO2, V1))
    assert versions(update(node, tmp_path), "flow", PRODUCT) == [V1, V2]
    update(node, tmp_path)
    assert not [path for path in node.requests if path.startswith("flows")]


@pytest.mark.parametrize("cited", [None, "09.00.000"])
def test_the_newest_flow_stands_in_and_costs_one_request_until_it_changes(node, tmp_path, cited):
    for n in range(50):
        node.put(flow(f"00000000-0000-0000-0002-{n:012}"))
    for uuid in PROCESSES if cited else ():
        node.put(citing(dataset(uuid), CO2, cited))
    assert versions(update(node, tmp_path), "flow", CO2) == [V1]
    update(node, tmp_path)
    assert [path for path in node.requests if path.startswith("flows")] == ["flows"]
    node.put(flow(CO2).replace(V1, V2))
    assert versions(update(node, tmp_path), "flow", CO2) == [V2]


def test_a_mirror_of_the_first_release_is_taken_over_without_downloads(node, tmp_path):
    """That release named each file by its UUID alone, and kept an index without cited versions."""
    index = {}
    for (kind, uuid), stored in node.datasets.items():
        path = tmp_path / f"ILCD/{kind}/{uuid}.xml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(stored[V1].content)
        cites = {"flows": [PRODUCT, CO2] if kind == "processes" else [], "unitgroups": []}
        index[f"{kind}/{uuid}"] = {"version": V1, "cites": cites | {"flowproperties": [MASS]}}
    (tmp_path / "index").write_text(json.dumps(index))
    tables = update(node, tmp_path)
    assert (tables["process"]["uuid"].to_list(), node.downloads) == (PROCESSES, [])
    assert set(tables["flow"]["uuid"]) == {PRODUCT, CO2}


def test_a_damaged_index_and_a_lost_file_are_made_good(node, tmp_path):
    update(node, tmp_path)
    next(tmp_path.glob(f"ILCD/flows/{CO2}*")).unlink()
    assert versions(update(node, tmp_path), "flow", CO2) == [V1]
    (tmp_path / "contents.json").write_text("[1")
    assert (update(node, tmp_path)["process"].height, node.downloads) == (5, [])


def test_a_file_that_is_not_well_formed_is_fetched_again(node, tmp_path):
    node.put(flow(CO2)[:-5])
    node.put(dataset(PROCESSES[0])[:-5])
    assert update(node, tmp_path)["fault"]["check"].to_list() == ["unreadable_dataset"] * 2
    for kind, uuid, sound in (("flows", CO2, flow), ("processes", PROCESSES[0], dataset)):
        stored = node.datasets[kind, uuid]
        stored[V1] = stored[V1]._replace(content=sound(uuid))
    tables = update(node, tmp_path)
    assert (tables["fault"].height, tables["process"].height, tables["flow"].height) == (0, 5, 2)

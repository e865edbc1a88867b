import zipfile

from cradleline.datasets.ilcd.archive import checksum
from cradleline.datasets.ilcd.source import read_source
from support.ilcd import exchange, flow, process, write_zip

REFERENCE = exchange("product", "Output", 1)


def test_metadata_is_kept(tmp_path):
    information = (
        "<time><c:referenceYear>2018</c:referenceYear><c:dataSetValidUntil>2024"
        "</c:dataSetValidUntil></time><geography>"
        '<locationOfOperationSupplyOrProduction location="NA"/>'
        "</geography>"
    )
    modelling = (
        '<validation><review><c:dataQualityIndicators><c:dataQualityIndicator name="Precision" '
        'value="Good" xmlns:x="http://eplca.jrc.ec.europa.eu/ILCD/Extensions/2017" '
        'x:numericValue="1.7"/><c:dataQualityIndicator name="Completeness" value="Fair"/>'
        '<c:dataQualityIndicator name="Overall quality" value="Not applicable"/>'
        "</c:dataQualityIndicators></review></validation><complianceDeclarations><compliance>"
        '<c:referenceToComplianceSystem refObjectId="ABC"/><c:approvalOfOverallCompliance>'
        "Not compliant</c:approvalOfOverallCompliance></compliance></complianceDeclarations>"
    )
    dataset = process(
        "UPPER", REFERENCE, version="02.01", information=information, modelling=modelling
    )
    tables = read_source(write_zip(tmp_path / "a.zip", dataset))
    described = tables["process"].select(
        "uuid", "version", "location", "reference_year", "valid_until"
    )
    assert described.rows() == [("upper", "02.01.000", "NA", 2018, 2024)]
    assert tables["rating"]["score"].to_list() == [1.7, 3, None]
    assert tables["compliance"].select("system", "approval").rows() == [("abc", "Not compliant")]


def test_amounts_prefer_the_resulting_one_and_never_default(tmp_path):
    variable = "<referenceToVariable>{}</referenceToVariable>".format
    dataset = process(
        "p",
        exchange("f", "Output", 2, more="<resultingAmount>7</resultingAmount>"),
        exchange("f", "Output", 2, more=variable("Load")),
        exchange("f", "Output", 2, more=variable("undefined")),
        exchange("f", "Output", 2, more="<resultingAmount>NaN</resultingAmount>"),
        exchange("f", "Output", None),
        information='<mathematicalRelations><variableParameter name="load"><meanValue>3</meanValue>'
        "</variableParameter></mathematicalRelations>",
    )
    amounts = read_source(write_zip(tmp_path / "a.zip", dataset))["exchange"]["amount"]
    assert amounts.to_list() == [7, None, None, None, None]  # a variable is evaluated later


def test_a_faulty_file_is_a_fault_and_the_rest_load(tmp_path):
    good = process("good", REFERENCE)
    path = write_zip(tmp_path / "a.zip", good[:-40], process("", REFERENCE), good, "<other/>", "")
    tables = read_source(path)
    assert tables["process"]["uuid"].to_list() == ["good"]
    assert [name[-7:] for name in tables["fault"]["member"]] == ["000.xml", "001.xml", "004.xml"]


def test_a_folder_reads_like_its_zip_and_its_checksum_follows_its_content(tmp_path):
    path = write_zip(tmp_path / "a.zip", process("p", REFERENCE), flow("product"))
    zipfile.ZipFile(path).extractall(tmp_path / "folder")
    from_zip, from_folder = read_source(path), read_source(tmp_path / "folder")
    assert all(from_zip[table].equals(from_folder[table]) for table in from_zip)
    before = checksum(tmp_path / "folder")
    (tmp_path / "folder/ILCD/any/000.xml").write_text(process("q", REFERENCE))
    assert checksum(tmp_path / "folder") != before


def test_external_entities_are_not_followed(tmp_path):
    (tmp_path / "private.txt").write_text("private")
    doctype = f'<!DOCTYPE x [<!ENTITY e SYSTEM "{(tmp_path / "private.txt").as_uri()}">]>'
    dataset = doctype + process("p", REFERENCE).replace("<baseName>p", "<baseName>p&e;")
    tables = read_source(write_zip(tmp_path / "a.zip", dataset))
    assert (tables["process"].height, tables["fault"].height) == (0, 1)
    assert "private" not in tables["fault"]["message"].item().replace("private.txt", "")

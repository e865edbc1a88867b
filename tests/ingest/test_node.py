import threading

import pytest

import cradleline
from cradleline.ingest import node as client
from cradleline.ingest.ilcd.source import read_source
from cradleline.ingest.node import NodeError, mirror
from support.background import CO2
from support.ilcd import exchange, flow, method, process
from support.node import Node
from support.studies import write_study

PRODUCT, UNUSED, *PROCESSES = (f"00000000-0000-0000-0000-{n:012}" for n in range(7))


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

"""A soda4LCA node on loopback, as far as its service API documents one."""

import re
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

STOCK = "00000000-0000-0000-0000-0000000000aa"
_SAPI = 'xmlns:sapi="http://www.ilcd-network.org/ILCD/ServiceAPI"'
_KINDS = {"processDataSet": "processes", "flowDataSet": "flows", "LCIAMethodDataSet": "lciamethods"}


class Node(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.address = f"http://127.0.0.1:{self.server_port}/Node"
        self.datasets, self.in_stock, self.downloads = {}, set(), []
        self.token, self.failures = None, []

    def put(self, dataset, in_stock=True):
        kind = _KINDS[re.match(r"<(\w+)", dataset)[1]]
        uuid, version = (
            re.search(f"<c:{tag}>(.*?)<", dataset)[1] for tag in ("UUID", "dataSetVersion")
        )
        self.datasets[kind, uuid] = version, dataset
        if in_stock:
            self.in_stock.add(uuid)

    def answer(self, path, query):
        match path:
            case ["datastocks"]:
                stock = f"<sapi:uuid>{STOCK}</sapi:uuid><sapi:shortName>EF_3.1</sapi:shortName>"
                stock = f"<sapi:dataStock>{stock}</sapi:dataStock>"
                return f"<sapi:dataStockList {_SAPI}>{stock}</sapi:dataStockList>"
            case ["datastocks", stock, kind] if stock == STOCK:
                return self._page(kind, query, self.in_stock)
            case [kind]:
                return self._page(kind, query, {uuid for _, uuid in self.datasets})
            case [kind, uuid] if (kind, uuid) in self.datasets:
                self.downloads.append(uuid)
                return self.datasets[kind, uuid][1] if query.get("format") == "xml" else "<html/>"
        return None

    def _page(self, kind, query, uuids):
        entries = [
            f"<entry><sapi:uuid>{uuid}</sapi:uuid><sapi:dataSetVersion>{version}</sapi:dataSetVersion></entry>"
            for (own, uuid), (version, _) in self.datasets.items()
            if own == kind and uuid in uuids
        ]
        start = int(query.get("startIndex", 0))
        page = "".join(entries[start : start + 2])  # a node may cap the page size
        return (
            f'<sapi:dataSetList {_SAPI} sapi:totalSize="{len(entries)}">{page}</sapi:dataSetList>'
        )


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        node, url = self.server, urlsplit(self.path)
        if node.failures:
            return self.send_error(node.failures.pop())
        if node.token and self.headers["Authorization"] != f"Bearer {node.token}":
            return self.send_error(403)
        body = node.answer(
            url.path.removeprefix("/Node/resource/").split("/"), dict(parse_qsl(url.query))
        )
        if body is None:
            return self.send_error(404)
        self.send_response(200)
        self.end_headers()
        return self.wfile.write(body.encode())

    def log_message(self, *_):
        pass

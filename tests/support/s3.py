"""An S3 server on loopback, which records the requests and can be made to refuse some."""

import threading
from contextlib import contextmanager

from moto.moto_server.werkzeug_app import create_backend_app
from pyarrow import fs
from werkzeug.serving import WSGIRequestHandler, make_server
from werkzeug.wrappers import Request, Response

KEY_ID, SECRET, REGION = "test-key-id-4711", "test-secret-0815", "us-east-1"


class _Quiet(WSGIRequestHandler):
    def log(self, *_):
        pass


class S3:
    """moto's S3. A refusal repeats the credentials, as a careless server might."""

    def __init__(self):
        self.moto, self.written, self.refuses = create_backend_app("s3"), [], lambda path: False
        self.server = make_server("127.0.0.1", 0, self, threaded=True, request_handler=_Quiet)
        self.endpoint = f"http://127.0.0.1:{self.server.server_port}"
        self.files = fs.S3FileSystem(
            endpoint_override=self.endpoint,
            region=REGION,
            access_key=KEY_ID,
            secret_key=SECRET,
            allow_bucket_creation=True,
        )

    def __call__(self, environ, start_response):
        request = Request(environ)
        if request.method == "PUT":
            if self.refuses(request.path):
                request.get_data()
                body = (
                    f"<Error><Code>AccessDenied</Code><Message>{KEY_ID} {SECRET}</Message></Error>"
                )
                return Response(body, 403)(environ, start_response)
            self.written.append(request.path)
        return self.moto(environ, start_response)

    def content(self, root):
        """Every object below a prefix, by its name there."""
        listed = self.files.get_file_info(fs.FileSelector(root, True, recursive=True))
        return {
            each.path.removeprefix(f"{root}/"): self.files.open_input_file(each.path).read()
            for each in listed
            if each.is_file
        }


@contextmanager
def s3_server():
    s3 = S3()
    threading.Thread(target=s3.server.serve_forever, args=[0.01], daemon=True).start()
    try:
        yield s3
    finally:
        s3.server.shutdown()
        s3.server.server_close()

"""The setting that says where the published runs are mirrored."""

from typing import Any, Literal, Self
from urllib.parse import urlsplit

from pydantic import Field, model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.paths import url_scheme

_NO_LOGIN = (
    "The address is published, so it may hold no login and no options. Put the keys in the "
    "environment variables AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY"
)


class Mirror(Frozen):
    """A bucket or a folder that gets a copy of each published run. It holds no credentials."""

    to: str = Field(min_length=1)
    """`s3://bucket/prefix`, or the path of a folder, which may be relative to the study."""
    region: str | None = Field(default=None, pattern=r"^[A-Za-z0-9-]{1,40}$")
    endpoint: str | None = None
    """The address of an S3 server other than Amazon's."""
    credentials: Literal["environment", "aws"] = "environment"
    """With `aws`, they are looked for as by Amazon's tools, which may ask a metadata service."""

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, given: Any) -> Any:
        return {"to": given} if isinstance(given, str) else given

    @model_validator(mode="after")
    def _bucket_or_folder(self) -> Self:
        if url_scheme(self.to) is None:
            if self.region or self.endpoint:
                raise ValueError("A folder has no region or endpoint. Write a bucket as s3://name")
            return self
        if any(mark in f"{self.to}{self.endpoint}" for mark in "@?#"):
            raise ValueError(_NO_LOGIN)
        if not self.is_bucket or {"", ".", ".."} & set(self.bucket_path.split("/")):
            raise ValueError("Write the mirror as s3://bucket/prefix, or as the path of a folder")
        if self.endpoint is None and self.region is None:
            raise ValueError(
                "Give the bucket's `region`, such as eu-central-1, or the `endpoint` of its server"
            )
        if self.endpoint is not None:
            server = urlsplit(self.endpoint)
            if server.scheme not in ("http", "https") or not server.hostname or server.path[1:]:
                raise ValueError("Write the endpoint as https://host or https://host:port")
        return self

    @property
    def is_bucket(self) -> bool:
        """Whether the mirror is in object storage, and not a folder."""
        return self.to.startswith("s3://")

    @property
    def bucket_path(self) -> str:
        """The bucket and the prefix, as `bucket/prefix`."""
        return self.to.removeprefix("s3://").rstrip("/")

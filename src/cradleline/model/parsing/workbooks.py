"""The exceptions with which the libraries that read workbooks report a damaged file."""

import struct
import zipfile
import zlib

import xlrd
from lxml import etree

DAMAGED = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    etree.XMLSyntaxError,
    xlrd.XLRDError,
    xlrd.compdoc.CompDocError,
    SyntaxError,
    LookupError,
    ValueError,
    TypeError,
    OSError,
    EOFError,
)

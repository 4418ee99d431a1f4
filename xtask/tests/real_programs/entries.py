"""Prints, as JSON, what a library sees in a local file: entries.py READER FILE"""

import ctypes
import itertools
import json
import sys
from pathlib import Path


def feedparser(path):
    import feedparser

    feed = feedparser.parse(path.read_bytes())
    if feed.bozo:
        raise feed.bozo_exception
    entries = [[entry.title, entry.link] for entry in feed.entries]
    return {"version": feed.version, "title": feed.feed.title, "entries": entries}


def totem(path):
    import gi

    gi.require_version("TotemPlParser", "1.0")
    from gi.repository import GLib, TotemPlParser

    entries = []
    parser = TotemPlParser.Parser(recurse=False)
    parser.connect("entry-parsed", lambda _, uri, fields: entries.append([fields.get("title"), uri]))
    result = parser.parse(path.resolve().as_uri(), False)
    while GLib.MainContext.default().iteration(False):
        pass
    if result != TotemPlParser.ParserResult.SUCCESS:
        sys.exit(f"totem-pl-parser says {result}")
    return {"entries": entries}


class BookmarkFile:
    """GLib's GBookmarkFile. PyGObject cannot construct one before GLib 2.76."""

    def __init__(self):
        self.glib = ctypes.CDLL("libglib-2.0.so.0")
        self.glib.g_bookmark_file_new.restype = ctypes.c_void_p
        self.handle = ctypes.c_void_p(self.glib.g_bookmark_file_new())

    def call(self, name, returns, *arguments):
        function = getattr(self.glib, f"g_bookmark_file_{name}")
        function.restype = returns
        return function(self.handle, *(text and text.encode() for text in arguments))

    def text(self, name, *arguments):
        return self.call(name, ctypes.c_char_p, *arguments).decode()

    def texts(self, name, *arguments):
        found = self.call(name, ctypes.POINTER(ctypes.c_char_p), *arguments)
        return [text.decode() for text in itertools.takewhile(bool, found)]


def glib_save(path):
    """The XBEL that GLib itself writes for a JSON list of titles and addresses."""
    bookmarks = BookmarkFile()
    for title, uri in json.loads(path.read_bytes()):
        bookmarks.call("set_title", None, uri, title)
        bookmarks.call("set_description", None, uri, "a note")
        bookmarks.call("set_mime_type", None, uri, "audio/ogg")
        bookmarks.call("add_application", None, uri, "player", "player %u")
    return bookmarks.text("to_data", None, None)


def glib(path):
    bookmarks = BookmarkFile()
    if not bookmarks.call("load_from_file", ctypes.c_int, str(path), None):
        sys.exit("GLib refuses the file")
    entries, details = [], []
    for uri in bookmarks.texts("get_uris", None):
        entries.append([bookmarks.text("get_title", uri, None), uri])
        details.append([
            bookmarks.text("get_mime_type", uri, None),
            bookmarks.texts("get_applications", uri, None, None),
            bookmarks.text("get_description", uri, None),
        ])
    return {"entries": entries, "details": details}


readers = {"feedparser": feedparser, "totem": totem, "glib-save": glib_save, "glib": glib}
print(json.dumps(readers[sys.argv[1]](Path(sys.argv[2]))))

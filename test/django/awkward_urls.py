"""A table with one of everything that is hard to carry over."""

import functools
import os
import re
import threading

from django.conf.urls.i18n import i18n_patterns
from django.urls import URLPattern, converters, include, path, re_path, register_converter
from django.urls.resolvers import RegexPattern
from django.utils.translation import gettext_lazy as _
from rest_framework.urlpatterns import format_suffix_patterns

from logbook.models import Entry
from logbook.views import about, home

os.write(1, b"loading\n")
threading.Thread(target=threading.Event().wait).start()

ODD = "it's \"q\" `${x}` */ \\ \u2028"


class TwoDigits(converters.IntConverter):
    regex = "[0-9]{2}"


class Capitals(converters.StringConverter):
    regex = "[A-Z]+"

    def to_python(self, value):
        return value.lower()


class Doubled(converters.StringConverter):
    regex = "(?P<letter>a)(?P=letter)"


class LoudPattern(RegexPattern):
    regex = re.compile("^loud/$", re.IGNORECASE)


class Oracle:
    def match(self, path):
        return None


def strange(request):
    pass


strange.__qualname__ = "line\nbreak */"

register_converter(TwoDigits, "two")
register_converter(Capitals, "domain")
register_converter(Doubled, "doubled")

urlpatterns = [
    path(ODD, strange, {ODD: [1, None, {"__proto__": ODD}]}, name=ODD),
    path("model/", functools.partial(home), {"model": Entry}),
    path("n/<two:n>/<domain:code>/", home),
    path("twice/<doubled:pair>/", home),
    *format_suffix_patterns([path("notes", home, name="notes")]),
    re_path(r"^(\()?a(?(1)\))/$", home, name="conditional"),
    re_path(r"^\N{LATIN SMALL LETTER E WITH ACUTE}/$", home),
    re_path(r"^big/a{1,70000}$", home),
    URLPattern(LoudPattern("", is_endpoint=True), home),
    URLPattern(Oracle(), home),
    path("empty/", include(([], "empty"))),
    path("many/", include([path("%d/" % number, home, name="page%d" % number) for number in range(1100)])),
    *i18n_patterns(path(_("about/"), about, name="about"), prefix_default_language=False),
]

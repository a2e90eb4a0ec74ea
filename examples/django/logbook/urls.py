from django.urls import path, re_path, register_converter

from . import views


class YearConverter:
    regex = "[0-9]{4}"

    def to_python(self, value):
        return int(value)

    def to_url(self, value):
        return "%04d" % int(value)


register_converter(YearConverter, "year")

app_name = "logbook"

urlpatterns = [
    path("<year:year>/", views.entries, name="year"),
    re_path(r"^(?P<year>[0-9]{4})/(?:page-(?P<page>\d+)/)?all/$", views.entries, name="all"),
]

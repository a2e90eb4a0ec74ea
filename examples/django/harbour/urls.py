from django.conf.urls.i18n import i18n_patterns
from django.contrib import admin
from django.urls import include, path
from django.utils.translation import gettext_lazy as _
from rest_framework.routers import DefaultRouter

from logbook import views

router = DefaultRouter()
router.register("entries", views.EntryViewSet)

urlpatterns = [
    path("", views.home, name="home"),
    path("admin/", admin.site.urls),
    path("api/", include((router.urls, "api"))),
    path("ferry/", include("logbook.urls", namespace="ferry"), {"vessel": "ferry"}),
    path("tug/", include("logbook.urls", namespace="tug"), {"vessel": "tug"}),
    *i18n_patterns(path(_("about/"), views.about, name="about")),
]

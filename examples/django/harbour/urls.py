from django.conf.urls.i18n import i18n_patterns
from django.contrib import admin
from django.contrib.auth.views import LoginView, LogoutView
from django.urls import include, path
from django.utils.translation import gettext_lazy as _
from rest_framework.routers import DefaultRouter

from logbook import views

router = DefaultRouter()
router.register("entries", views.EntryViewSet)

urlpatterns = [
    path("", include("urlconf_visitor")),
    path("", views.home, name="home"),
    path("login/", LoginView.as_view(), name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("notices/", views.notices, name="notices"),
    path("admin/", admin.site.urls),
    path("api/", include((router.urls, "api"))),
    path("ferry/", include("logbook.urls", namespace="ferry"), {"vessel": "ferry"}),
    path("tug/", include("logbook.urls", namespace="tug"), {"vessel": "tug"}),
    *i18n_patterns(path(_("about/"), views.about, name="about")),
]

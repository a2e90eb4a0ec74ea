"""A table with one of each guard, and kwargs that must not be copied."""

from django.conf import settings
from django.contrib import admin
from django.contrib.admin.views.decorators import staff_member_required
from django.contrib.auth import decorators, mixins
from django.urls import include, path
from django.utils.decorators import method_decorator
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.generic import RedirectView, View
from rest_framework import permissions
from rest_framework.views import APIView

from logbook.views import home


class Members(mixins.LoginRequiredMixin, View):
    pass


class Dues(mixins.PermissionRequiredMixin, View):
    permission_required = "club.view_dues"


@method_decorator(decorators.permission_required(["club.a", "club.b"]), name="dispatch")
class Decorated(View):
    pass


class Wall(View):
    @method_decorator(decorators.login_required)
    def post(self, request):
        pass


class Api(APIView):
    permission_classes = [permissions.IsAuthenticated]


def without_wraps(view):
    return lambda request: view(request)


may_view_dues = decorators.permission_required("club.view_dues", raise_exception=True)

urlpatterns = [
    path("", include("urlconf_visitor")),
    path("open/", home, {"debug": False, "section": "logbook"}, name="open"),
    path("login/", never_cache(without_wraps(decorators.login_required(home))), name="login"),
    path("perm/", decorators.login_required(decorators.permission_required("club.view_dues")(home)), name="perm"),
    path("raises/", decorators.login_required(may_view_dues(home))),
    path("own-login/", decorators.login_required(home, login_url="/enter/")),
    path("hook/", csrf_exempt(home), {"token": settings.HOOK["token"], "size": 3}, name="hook"),
    path("signed/", home, {"header": "Bearer " + settings.HOOK["token"], "pin": settings.PIN, "debug": settings.DEBUG}),
    path("staff/", staff_member_required(home)),
    path("members/", Members.as_view(), name="members"),
    path("dues/", Dues.as_view()),
    path("fees/", Dues.as_view(permission_required="club.view_fees")),
    path("decorated/", Decorated.as_view()),
    path("wall/", Wall.as_view(), name="wall"),
    path("api/", Api.as_view()),
    path("api/admins/", Api.as_view(permission_classes=[permissions.IsAdminUser | permissions.AllowAny])),
    path("old/", RedirectView.as_view(url="/open/")),
    path("older/", RedirectView.as_view(url="/x/?key=" + settings.HOOK["token"])),
    path("admin/", admin.site.urls),
    path("u/new/", home, name="new"),
    path("u/<id>/", home, name="user"),
    path("<path:page>/", home, name="page"),
]

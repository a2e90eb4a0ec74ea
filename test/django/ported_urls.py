"""A marked view behind each kind of guard. Every body says that it ran, in its answer and in a file."""

import functools
import importlib.util

import django
from django.contrib.admin.views.decorators import staff_member_required
from django.contrib.auth import mixins
from django.contrib.auth.decorators import login_required, permission_required, user_passes_test
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpResponse, HttpResponseForbidden
from django.urls import include, path
from django.utils.decorators import method_decorator
from django.views import View
from django.views.decorators.cache import cache_control, cache_page, never_cache
from django.views.decorators.clickjacking import xframe_options_exempt
from django.views.decorators.csrf import csrf_exempt, ensure_csrf_cookie
from django.views.decorators.http import require_POST
from rest_framework import authentication, exceptions, permissions, routers, viewsets
from rest_framework.decorators import action, api_view, authentication_classes, permission_classes
from rest_framework.views import APIView

from harbour.urls import urlpatterns as example
from urlconf_visitor import ported


def body():
    with open("bodies.log", "a") as log:
        log.write("ran\n")
    return HttpResponse("Django's body")


def unmarked(request, **kwargs):
    return request.method and body()


page = ported(unmarked)


def only_ann(view):
    @functools.wraps(view)
    def check(request, *args, **kwargs):
        if request.user.get_username() != "ann":
            raise Http404
        return view(request, *args, **kwargs)

    return check


def without_wraps(view):
    return lambda request: view(request) if request.user.is_staff else HttpResponse("Join the staff.")


def own_page(view):
    """It passes no request on, and shows a stranger another marked view."""

    @functools.wraps(view)
    def check(request, name):
        return view(None) if request.user.get_username() == name else teaser(request)

    return check


@ported
def teaser(request):
    return HttpResponse("Only a teaser")


@ported
def profile(request):
    return body()


def by_form(view):
    @functools.wraps(view)
    def check(request):
        is_refused = request.POST.get("do") == "delete" and not request.user.is_staff
        return HttpResponseForbidden("Staff delete.") if is_refused else view(request)

    return check


class Shouting:
    def __init__(self, view):
        functools.update_wrapper(self, view)

    def __call__(self, request):
        return self.__wrapped__(request) if request.GET.get("say") == "a b" else HttpResponse(status=402)


class StaffMixin(mixins.AccessMixin):
    def dispatch(self, request, *args, **kwargs):
        return super().dispatch(request, *args, **kwargs) if request.user.is_staff else self.handle_no_permission()


class Mixed(StaffMixin, View):
    @ported
    def get(self, request):
        return body()


@ported
class Tested(mixins.UserPassesTestMixin, View):
    def test_func(self):
        return self.request.user.get_username() == "bob"

    def get(self, request):
        return body()

    def post(self, request):
        return body()


@method_decorator([login_required, ported], name="get")
class ByMethod(View):
    def get(self, request):
        return body()

    @method_decorator(staff_member_required)
    @ported
    def post(self, request):
        return body()


class Half(View):
    @ported
    def get(self, request):
        return body()

    def post(self, request):
        return body()


class Inherits(ByMethod):
    @ported
    def post(self, request):
        return super().post(request)


class Token(authentication.BaseAuthentication):
    def authenticate(self, request):
        kind, _, name = request.headers.get("Authorization", "").partition(" ")
        user = User.objects.filter(username=name).first()
        if kind == "Bearer" and not user:
            raise exceptions.AuthenticationFailed
        return user and (user, None)

    def authenticate_header(self, request):
        return "Bearer"


class IsSelf(permissions.BasePermission):
    def has_object_permission(self, request, view, user):
        return user == request.user


@ported
class People(viewsets.GenericViewSet):
    queryset = User.objects.all()
    authentication_classes = [Token, authentication.SessionAuthentication]
    permission_classes = [permissions.IsAuthenticated, IsSelf]

    def list(self, request):
        return body()

    def retrieve(self, request, pk):
        return self.get_object() and body()

    @action(["get", "post"], detail=False, permission_classes=[permissions.IsAdminUser])
    def report(self, request):
        return body()


class Decorated(viewsets.ViewSet):
    @action(detail=False)
    @method_decorator(only_ann)
    @ported
    def export(self, request):
        return body()


@ported
class Computed(APIView):
    @property
    def permission_classes(self):
        return [permissions.IsAdminUser if self.request.method == "POST" else permissions.AllowAny]

    def get(self, request):
        return body()

    def post(self, request):
        return body()


@api_view(["GET", "POST"])
@authentication_classes([Token])
@permission_classes([permissions.IsAdminUser])
@ported
def api_function(request):
    return body()


@api_view(["GET"])
@permission_classes([permissions.IsAdminUser])
@ported
def for_admins(request):
    return body()


def with_key(view):
    @functools.wraps(view)
    async def check(request):
        if "Authorization" not in request.headers:
            raise PermissionDenied
        return await view(request)

    return check


@ported
async def later(request):
    return body()


def as_text(view):
    return functools.wraps(view)(lambda request: HttpResponse(repr(view(request))))


def calls_another(request):
    return Mixed.as_view()(request)


def by_path(get_response):
    def middleware(request):
        is_refused = request.path_info.startswith("/g/by-path/") and not request.user.is_staff
        return HttpResponseForbidden("Not under " + request.get_full_path()) if is_refused else get_response(request)

    return middleware


def extra(request):
    return {"groups": [], "path": request.path}


router = routers.SimpleRouter()
router.register("people", People)
router.register("decorated", Decorated, basename="decorated")

guarded = [
    path("login/", login_required(page)),
    path("own-login/", login_required(page, "to", "/enter/")),
    path("staff/", staff_member_required(page)),
    path("test/", user_passes_test(lambda user: user.get_username() == "bob")(page)),
    path("permission/", permission_required("auth.view_group")(page)),
    path("own/", only_ann(page)),
    path("both/", login_required(only_ann(page))),
    path("no-wraps/", without_wraps(page)),
    path("profile/<name>/", own_page(profile)),
    path("form/", by_form(page)),
    path("object/", Shouting(page)),
    path("post/", require_POST(page)),
    path("mixed/", Mixed.as_view()),
    path("tested/", Tested.as_view()),
    path("by-method/", ByMethod.as_view()),
    path("computed/", Computed.as_view()),
    path("function/", api_function),
    path("admins/", for_admins),
    path("async/", with_key(later)),
    path("by-path/<name>/", page),
    *router.urls,
]

if django.VERSION >= (5, 1):

    @method_decorator(login_required, name="get")
    class Later(View):
        @ported
        async def get(self, request):
            return body()

    guarded += [path("async-login/", login_required(later)), path("async-class/", Later.as_view())]

if importlib.util.find_spec("guardian"):
    from guardian.decorators import permission_required_or_403

    guarded += [path("guardian/", permission_required_or_403("auth.view_group")(page))]

if importlib.util.find_spec("ninja"):
    from ninja import NinjaAPI, Schema
    from ninja.decorators import decorate_view
    from ninja.pagination import paginate
    from ninja.security import HttpBearer, django_auth

    class Bearer(HttpBearer):
        def authenticate(self, request, token):
            return User.objects.filter(username=token).first()

    class Note(Schema):
        do: str

    api = NinjaAPI(docs_url=None, openapi_url=None)

    @api.get("pages/", auth=Bearer(), response=list[int])
    @paginate
    @ported
    def pages(request):
        return body() and [1]

    @api.post("pages/", auth=django_auth)
    @ported
    def add_page(request):
        return body()

    @api.get("decorated/")
    @decorate_view(staff_member_required)
    @ported
    def for_staff(request):
        return body()

    @api.get("async/", auth=lambda request: request.headers.get("Authorization"))
    @ported
    async def ninja_later(request):
        return body()

    @api.put("note/", auth=Bearer())
    @ported
    def put_note(request, note: Note):
        return body()

    guarded += [path("ninja/", api.urls)]

urlpatterns = [
    *example,
    path("g/", include(guarded)),
    path("open/", page, name="open"),
    path("hook/", csrf_exempt(page)),
    path("private/", never_cache(xframe_options_exempt(page))),
    path("public/", cache_control(public=True, max_age=60)(page)),
    path("cached/", cache_page(60)(page)),
    path("cookie/", ensure_csrf_cookie(page)),
    path("unmarked/", unmarked, name="unmarked"),
    path("outermost/", ported(login_required(unmarked))),
    path("whole/", ported(Half.as_view())),
    path("half/", Half.as_view()),
    path("inherits/", Inherits.as_view()),
    path("as-text/", as_text(page)),
    path("calls/", calls_another),
]

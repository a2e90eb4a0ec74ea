"""Middleware of the kinds that real projects have."""

from django.contrib.auth import middleware
from django.contrib.auth.views import redirect_to_login
from django.http import HttpResponseForbidden
from django.utils.deprecation import MiddlewareMixin


class LoginRequiredMiddleware(MiddlewareMixin):
    """A stand-in for the one that Django has had since 5.1, which is used where it exists."""

    def process_view(self, request, view, args, kwargs):
        is_open = not getattr(view, "login_required", True) or request.path == "/login/"
        return None if is_open or request.user.is_authenticated else redirect_to_login(request.get_full_path())


LoginRequiredMiddleware = getattr(middleware, "LoginRequiredMiddleware", LoginRequiredMiddleware)


class Bans(MiddlewareMixin):
    def process_request(self, request):
        return HttpResponseForbidden("Banned") if "banned" in request.COOKIES else None


class Brands(MiddlewareMixin):
    def process_request(self, request):
        if request.get_host().startswith("brand."):
            request.urlconf = "logbook.urls"

"""Says what a view is, and which guards can be seen around it. project.ts has the shape."""

import functools
import inspect

from django.conf import settings
from django.utils.module_loading import import_string

DEEPEST_WRAPPER = 50
UNSAFE_METHODS = ["POST", "PUT", "PATCH", "DELETE"]


def dotted(thing):
    if not hasattr(thing, "__qualname__"):
        thing = type(thing)
    return "%s.%s" % (thing.__module__, thing.__qualname__)


def closure_of(function):
    """The variables that a wrapper has kept, by name."""
    kept = {}
    code = getattr(function, "__code__", None)
    for name, cell in zip(getattr(code, "co_freevars", ()), getattr(function, "__closure__", None) or ()):
        try:
            kept[name] = cell.cell_contents
        except ValueError:
            pass
    return kept


def is_from(function, *endings):
    """By its code, since functools.wraps gives a wrapper the name and module of what it wraps."""
    file = getattr(getattr(function, "__code__", None), "co_filename", "")
    return file.replace("\\", "/").endswith(endings)


def layers_of(view):
    """A view, and each function inside its decorators."""
    for _ in range(DEEPEST_WRAPPER):
        yield view
        kept = closure_of(view)
        # Django's own decorators keep `view_func`. The admin points `__wrapped__` past the guard that is among them.
        inner = kept.get("view_func") or getattr(view, "__wrapped__", None)
        # A decorator that does not use functools.wraps still keeps the view.
        functions = [each for each in kept.values() if inspect.isfunction(each) and each is not view]
        if isinstance(view, functools.partial):
            inner = view.func
        view = inner or (functions[0] if len(functions) == 1 else None)
        if view is None:
            return


def class_of(view):
    """The class behind as_view(), with the attributes that it was given."""
    for layer in layers_of(view):
        cls = getattr(layer, "cls", None) or getattr(layer, "view_class", None)
        if isinstance(cls, type):
            return cls, getattr(layer, "view_initkwargs", None) or getattr(layer, "initkwargs", None) or {}
    return None, {}


def operations_of(view):
    """django-ninja serves all the methods of a path from one view."""
    for layer in layers_of(view):
        holder = getattr(layer, "__self__", None) or closure_of(layer).get("self")
        if type(holder).__module__.startswith("ninja.") and hasattr(holder, "operations"):
            return holder.operations
    return []


def view_name(view, is_private):
    operations = operations_of(view)
    if operations:
        return ", ".join("%s %s" % ("/".join(each.methods), dotted(each.view_func)) for each in operations)
    while isinstance(view, functools.partial):
        view = view.func
    cls, given = class_of(view)
    name = dotted(cls or view)
    actions = getattr(view, "actions", None)
    if isinstance(actions, dict):
        return "%s: %s" % (name, ", ".join(dict.fromkeys(actions.values())))
    for attribute in ["url", "pattern_name", "template_name"] if name.startswith("django.views.") else []:
        value = given.get(attribute)
        try:
            text = "" if value is None else str(value)
        except Exception:  # A lazy URL that does not reverse
            text = ""
        if text:
            return "%s: %s=%s" % (name, attribute, "(from the settings)" if is_private(text) else repr(text))
    return name


def guard(name, login=False, permissions=(), methods=None, is_whole=True):
    """`is_whole` says that askDjango's options can express all of it."""
    permissions = [permissions] if isinstance(permissions, str) else permissions
    if not isinstance(permissions, (list, tuple, set, frozenset)) or not all(type(each) is str for each in permissions):
        permissions, is_whole = [], False
    return {"name": name, "login": login, "permissions": sorted(permissions), "methods": methods, "isWhole": is_whole}


def auth_decorator(kept):
    test = kept["test_func"]
    maker = getattr(test, "__qualname__", "").split(".<locals>")[0]
    own_page = " with its own login_url" if kept.get("login_url") and maker != "staff_member_required" else ""
    if maker == "login_required":
        return guard(maker + own_page, login=True)
    if maker == "permission_required":
        wanted = closure_of(test)
        return guard(maker + own_page, permissions=wanted.get("perms", wanted.get("perm")))
    return guard(maker if maker == "staff_member_required" else "user_passes_test", is_whole=False)


def decorator_guards(function):
    for layer in layers_of(function):
        kept = closure_of(layer)
        if is_from(layer, "django/contrib/auth/decorators.py") and "test_func" in kept:
            yield auth_decorator(kept)
        elif is_from(layer, "django/contrib/admin/sites.py", "django/contrib/admin/options.py"):
            if layer.__code__.co_name in ("wrapper", "inner"):
                yield guard("the admin", login=True, is_whole=False)
        elif is_from(layer, "django/utils/decorators.py") and "decorators" in kept:
            # method_decorator applies them at each call, and once to a dummy, as here.
            for decorator in kept["decorators"]:
                yield from decorator_guards(decorator(lambda *args, **kwargs: None))


def class_guards(cls, given):
    for base in cls.__mro__:
        name = base.__name__
        if name == "LoginRequiredMixin":
            yield guard(name, login=True)
        elif name == "PermissionRequiredMixin":
            wanted = given.get("permission_required", getattr(cls, "permission_required", None))
            hooks = ["has_permission", "get_permission_required"]
            is_plain = all(getattr(cls, hook, None) is getattr(base, hook, None) for hook in hooks)
            yield guard(name, permissions=wanted if is_plain else None)
        elif name == "UserPassesTestMixin" or name.endswith("RequiredMixin") and "dispatch" in vars(base):
            yield guard(name, is_whole=False)
        yield from decorator_guards(vars(base).get("dispatch"))
    for method in getattr(cls, "http_method_names", []):
        for each in decorator_guards(getattr(cls, method, None)):
            yield {**each, "methods": ["GET", "HEAD"] if method == "get" else [method.upper()]}


def permission_name(permission):
    if hasattr(permission, "op1_class"):
        operands = [getattr(permission, key) for key in ("op1_class", "op2_class") if hasattr(permission, key)]
        return "%s(%s)" % (permission.operator_class.__name__, ", ".join(map(permission_name, operands)))
    return getattr(permission, "__name__", type(permission).__name__)


def rest_framework_guards(cls, given):
    if not is_from(cls.get_permissions, "rest_framework/views.py"):
        yield guard("get_permissions()", is_whole=False)
    ways_in = given.get("authentication_classes", cls.authentication_classes)
    has_sessions = any(each.__name__ == "SessionAuthentication" for each in ways_in)
    for name in map(permission_name, given.get("permission_classes", cls.permission_classes)):
        if name in ("IsAuthenticated", "IsAuthenticatedOrReadOnly"):
            methods = None if name == "IsAuthenticated" else UNSAFE_METHODS
            yield guard(name, login=has_sessions, methods=methods, is_whole=has_sessions)
        elif name != "AllowAny":
            yield guard(name, is_whole=False)


def middleware_classes():
    return [each for each in map(import_string, settings.MIDDLEWARE) if isinstance(each, type)]


@functools.lru_cache(maxsize=None)
def requires_login_everywhere():
    return any(base.__name__ == "LoginRequiredMiddleware" for each in middleware_classes() for base in each.__mro__)


def describe_view(view, is_private):
    cls, given = class_of(view)
    is_rest = hasattr(cls, "get_permissions") and hasattr(cls, "permission_classes")
    operations = operations_of(view)
    guards = list(decorator_guards(view))
    if cls:
        guards += class_guards(cls, given)
    if is_rest:
        guards += rest_framework_guards(cls, given)
    for operation in operations:
        for auth in operation.auth_callbacks:
            name = getattr(auth, "__name__", type(auth).__name__)
            is_session = name == "SessionAuth" and len(operation.auth_callbacks) == 1
            guards.append(guard(name, login=is_session, methods=list(operation.methods), is_whole=is_session))
    if requires_login_everywhere() and getattr(view, "login_required", True):
        guards.append(guard("LoginRequiredMiddleware", login=True))
    return {
        "view": view_name(view, is_private),
        "guards": [each for index, each in enumerate(guards) if each not in guards[:index]],
        # Those two exempt every view, and make the check themselves for a visitor with a session.
        "csrfExempt": bool(getattr(view, "csrf_exempt", False)) and not is_rest and not operations,
    }

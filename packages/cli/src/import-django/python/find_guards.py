"""Finds what may keep a visitor from a view. Whatever is not known to be harmless counts. project.ts has the shape."""

import ast
import functools
import inspect
import re
from types import FunctionType, MethodType

from django.conf import settings
from django.utils.module_loading import import_string

from .layers import (
    class_of,
    closure_of,
    dotted,
    globals_used_by,
    handler_names,
    inner_layers,
    is_class,
    keeps_view_aside,
    layers_of,
    middleware_in,
    module_of,
    operations_of,
    syntax_of,
)

SAFE_METHODS = ["GET", "HEAD"]
UNSAFE_METHODS = ["POST", "PUT", "PATCH", "DELETE"]

# Modules whose wrappers turn nobody away, or are looked at more closely below.
HARMLESS_MODULES = re.compile(
    r"django\.views\.decorators\.(cache|clickjacking|common|csp|csrf|debug|http|vary)|rest_framework\.decorators"
    r"|django\.utils\.decorators|ninja\.pagination|(.*\.)?urlconf_visitor"
)
HARMLESS_OBJECTS = re.compile(
    r"django\.(middleware\.(cache|csrf|gzip|http)\.\w+|db\.transaction\.Atomic|utils\.translation\.override)"
    r"|django\.views\.decorators\.csrf\.\w+|asgiref\.sync\.\w+"
)
# The methods of a class view that run around its handler.
HOOKS = """as_view __init__ setup dispatch initialize_request initial perform_authentication get_authenticators
check_permissions get_permissions check_throttles get_throttles finalize_response""".split()
HARMLESS_HOOKS = re.compile(
    r"(django\.views\.generic\.\w+|rest_framework\.(views|viewsets|generics|decorators))\..*"
    r"|django\.contrib\.auth\.views\.Log(in|out)View\.dispatch"
)
AUTH_DECORATORS = ("django.contrib.auth.decorators", "django.contrib.admin.views.decorators")
FRAMEWORKS = ("builtins.", "typing.", "abc.", "django.", "rest_framework.")
MODEL_PERMISSIONS = {
    "changelist_view": [(SAFE_METHODS, "view"), (UNSAFE_METHODS, "change"), (UNSAFE_METHODS, "delete")],
    "change_view": [(SAFE_METHODS, "view"), (UNSAFE_METHODS, "change")],
    "history_view": [(None, "view")],
    "add_view": [(None, "add")],
    "delete_view": [(None, "delete")],
}


def guard(name, is_exact=False, **needs):
    """`needs` are the options of an askDjango() that is at least as strict. With none, no options are."""
    if "permissions" in needs:
        given = needs["permissions"]
        names = [given] if isinstance(given, str) else given
        is_plain = isinstance(names, (list, tuple, set, frozenset)) and all(type(each) is str for each in names)
        needs = {**needs, "permissions": sorted(names)} if is_plain else {}
    return {"name": name, "needs": needs or None, "isExact": bool(needs and is_exact), "methods": None}


def on(methods, guards):
    return [{**each, "methods": [name for name in methods if name in (each["methods"] or methods)]} for each in guards]


def inside(guards):
    """The marker skips these with the view's body."""
    return [{**each, "isInside": True} for each in guards]


def name_of(thing):
    if type(thing) is FunctionType:
        code = thing.__code__
        name = getattr(code, "co_qualname", "%s.%s" % (module_of(thing), code.co_name))
        return name.split(".<locals>")[0]
    return thing.__name__ if isinstance(thing, type) else type(thing).__name__


# Decorators


def auth_decorator(kept, has_login):
    test = kept["test_func"]
    # Since Django 5.1, the login page is known only to this helper.
    kept = {**kept, **closure_of(kept.get("_redirect_to_login"))}
    is_djangos = module_of(test) in AUTH_DECORATORS
    maker = test.__qualname__.split(".<locals>")[0] if is_djangos else "user_passes_test"
    usual_url = "admin:login" if maker == "staff_member_required" else None
    is_usual = kept.get("login_url") == usual_url and kept.get("redirect_field_name") == "next"
    name = maker if is_usual or not is_djangos else maker + " with its own login page"
    if maker == "login_required":
        return guard(name, is_usual, login=True)
    if maker == "staff_member_required":
        return guard(name, is_usual, staff=True)
    if maker == "permission_required":
        given = closure_of(test)
        # By itself it sends a user to the login page, or gives a stranger 403. askDjango() does neither.
        is_exact = is_usual and has_login and given.get("raise_exception")
        return guard(name, is_exact, permissions=given.get("perms", given.get("perm")))
    return guard(name)


def admin_guards(layer):
    from django.contrib.admin import AdminSite, ModelAdmin

    holder = closure_of(layer)["self"]
    site = getattr(holder, "admin_site", holder)
    hooks = ["has_permission", "admin_view"]
    is_stock = all(getattr(type(site), name, None) is getattr(AdminSite, name) for name in hooks)
    yield guard("the admin", site.name == "admin", staff=True) if is_stock else guard("the admin")

    bound = next((each for each in layers_of(layer) if type(each) is MethodType), None)
    if bound is None or not isinstance(bound.__self__, ModelAdmin):
        return
    hooks = [name for name in dir(ModelAdmin) if re.fullmatch(r"has_\w+_permission|get_(queryset|object)", name)]
    owner, name = type(bound.__self__), bound.__func__.__name__
    hooks += [name, "changeform_view"]
    if name not in MODEL_PERMISSIONS or any(getattr(owner, each) is not getattr(ModelAdmin, each) for each in hooks):
        yield from inside([guard("the checks in %s.%s" % (owner.__name__, name))])
        return
    model = bound.__self__.opts
    for methods, action in MODEL_PERMISSIONS[name]:
        permission = "%s.%s_%s" % (model.app_label, action, model.model_name)
        yield from inside([{**guard("ModelAdmin", True, permissions=permission), "methods": methods}])


def applied_decorators(layer):
    """method_decorator applies its decorators at each call, and once to a dummy, as here."""
    if module_of(layer) != "django.utils.decorators":
        return []
    return [each(lambda *args, **kwargs: None) for each in reversed(closure_of(layer).get("decorators", []))]


def wrappers_of(view):
    """Like layers_of(), with method_decorator's own in their place."""
    for layer in layers_of(view):
        for decorated in applied_decorators(layer):
            yield from (each for each in wrappers_of(decorated) if module_of(each) != __name__)
        yield layer


def decorator_guards(view):
    found = []
    for layer in wrappers_of(view):
        module, kept = module_of(layer), closure_of(layer)
        # A decorator that is made of a middleware class, or of a context manager, is that object.
        maker = kept.get("self") if module == "contextlib" else middleware_in(layer)
        if module == "django.contrib.auth.decorators" and "test_func" in kept:
            found.append(auth_decorator(kept, any((each["needs"] or {}).get("login") for each in found)))
        elif module in ("django.contrib.admin.sites", "django.contrib.admin.options") and {"self", "view"} <= {*kept}:
            found += admin_guards(layer)
        elif module == "django.views.decorators.http" and "GET" not in kept.get("request_method_list", ["GET"]):
            # A view that changes something, and that a mere link must not reach
            found += on(SAFE_METHODS, [guard("require_http_methods")])
        elif module == "django.views.decorators.http" and "request_method_list" not in kept:
            # @etag, @last_modified and @condition refuse a change whose If-Match is stale.
            lists = [closure_of(each).get("request_method_list", UNSAFE_METHODS) for each in wrappers_of(view)]
            found += on([name for name in UNSAFE_METHODS if all(name in each for each in lists)], [guard("condition")])
        elif maker is not None:
            found += [] if HARMLESS_OBJECTS.fullmatch(dotted(maker)) else [guard(name_of(maker))]
        elif is_unknown_wrapper(layer):
            found.append(guard(name_of(layer)))
        elif keeps_view_aside(layer):
            function = getattr(layer, "func", None) or getattr(layer, "__func__", layer)
            # No marker can be found behind it, so one on the wrapper itself would skip its check.
            is_stock = module_of(function).startswith((*FRAMEWORKS, "ninja."))
            found += [] if is_stock else inside([guard(name_of(function))])
    return found


def is_unknown_wrapper(layer):
    if type(layer) in (functools.partial, MethodType) or HARMLESS_OBJECTS.fullmatch(dotted(type(layer))):
        return False
    if type(layer) is not FunctionType:
        return not any(dotted(each) == "django.contrib.syndication.views.Feed" for each in type(layer).__mro__)
    return bool(inner_layers(layer)) and not HARMLESS_MODULES.fullmatch(module_of(layer))


# Views may call each other.
being_followed = set()


def delegated_guards(view):
    """Those of a view that this one's body calls, as in `return Detail.as_view()(request)`."""
    body = layers_of(view)[-1]
    if type(body) is not FunctionType or body in being_followed:
        return []
    being_followed.add(body)
    try:
        return inside([guard("the guards of %s, which it calls" % name) for name in guarded_callees(body)])
    finally:
        being_followed.remove(body)


def guarded_callees(body):
    names = body.__code__.co_names
    scope = {**{name: body.__globals__.get(name) for name in globals_used_by(body.__code__)}, **closure_of(body)}
    for name, other in scope.items():
        if module_of(other) in AUTH_DECORATORS and not inner_layers(other):
            is_guarded = True
        elif type(other) is FunctionType:
            is_view = class_of(other)[0] or any("django.contrib.auth" in module_of(each) for each in layers_of(other))
            is_guarded = is_view and own_guards(other)
        else:
            is_view = "as_view" in names and is_class(other) and hasattr(other, "as_view")
            is_guarded = is_view and list(class_guards(None, other, {}))
        if is_guarded:
            yield name


# Class views


def only_calls_super(function, name):
    """As a dispatch() does that is there to carry decorators."""
    statements = getattr(syntax_of(function), "body", [])
    code = [each for each in statements if not isinstance(getattr(each, "value", None), ast.Constant)]
    if len(code) != 1 or not isinstance(code[0], ast.Return) or len(statements) > 2:
        return False
    calls = [getattr(node.func, "attr", getattr(node.func, "id", "")) for node in ast.walk(code[0]) if is_call(node)]
    return is_call(getattr(code[0].value, "value", code[0].value)) and calls == [name, "super"]


def is_call(node):
    return isinstance(node, ast.Call)


def auth_mixin(base, cls, given):
    from django.contrib.auth import mixins

    def setting(name):
        return given.get(name, getattr(cls, name, None))

    def is_stock(*names):
        return all(setting(name) is getattr(base, name) for name in names)

    hooks = ["handle_no_permission", "get_login_url", "get_redirect_field_name"]
    is_exact = is_stock(*hooks, "login_url", "redirect_field_name", "raise_exception")
    if base is mixins.LoginRequiredMixin:
        return guard(base.__name__, is_exact, login=True)
    if base is mixins.PermissionRequiredMixin and is_stock("has_permission", "get_permission_required"):
        return guard(base.__name__, is_exact, permissions=setting("permission_required"))
    return guard(base.__name__)


def is_method(value):
    return inspect.isroutine(value) or callable(value) and not isinstance(value, type)


def hook_guards(base):
    # A FormView's `initial` is a dict, where REST framework has a method of that name.
    for name in [each for each in HOOKS if is_method(vars(base).get(each))]:
        hook = getattr(vars(base)[name], "__func__", vars(base)[name])
        yield from decorator_guards(hook)
        body = layers_of(hook)[-1]
        place = "%s.%s" % (module_of(body), getattr(body, "__qualname__", ""))
        # method_decorator(name="dispatch") wraps an inherited one, which is told of with its own class.
        is_inherited = any(body is layers_of(vars(each).get(name, 0))[-1] for each in base.__mro__[1:])
        if not (is_inherited or HARMLESS_HOOKS.fullmatch(place) or only_calls_super(body, name)):
            yield guard("%s.%s" % (base.__name__, name))


def handler_guards(cls, name):
    """The decorators of the handler, and of those that it overrides and calls."""
    for index, base in enumerate(each for each in cls.__mro__ if name in vars(each)):
        handler = vars(base)[name]
        found = decorator_guards(handler)
        yield from inside(found) if index > 0 else found
        yield from delegated_guards(handler)
        if not calls_overridden(layers_of(handler)[-1], name):
            return


def calls_overridden(function, name):
    """As super().get(request) and Base.get(self, request) do, and request.GET.get("q") does not."""
    tree = syntax_of(function)
    if tree is None:
        return True
    holders = [node.value for node in ast.walk(tree) if isinstance(node, ast.Attribute) and node.attr == name]
    calls = [node for node in ast.walk(tree) if is_call(node) and getattr(node.func, "attr", "") == name]
    is_super = any(is_call(each) and getattr(each.func, "id", "") == "super" for each in holders)
    return is_super or any(getattr(argument, "id", "") == "self" for each in calls for argument in each.args[:1])


def class_guards(view, cls, given, skipped=()):
    """`skipped` are the methods that only a handler calls, which skipped_code.py reads."""
    for base in cls.__mro__[:-1]:
        if base.__module__ == "django.contrib.auth.mixins":
            yield from [auth_mixin(base, cls, given)] if "dispatch" in vars(base) else []
            continue
        hooks = list(hook_guards(base))
        yield from hooks
        has_code = any(inspect.isroutine(each) for name, each in vars(base).items() if name not in (*HOOKS, *skipped))
        if base is not cls and has_code and not hooks and not dotted(base).startswith(FRAMEWORKS):
            yield guard(base.__name__)
    for name, methods in handler_names(view, cls, given).items():
        yield from on(methods, handler_guards(cls, name))
    if is_rest_view(cls):
        yield from rest_framework_guards(cls, given)


# REST framework and django-ninja


def is_rest_view(cls):
    return any(dotted(each) == "rest_framework.views.APIView" for each in getattr(cls, "__mro__", []))


def policy_of(cls, given, name):
    """None if it is worked out for each request."""
    classes = given.get(name, getattr(cls, name))
    return classes if isinstance(classes, (list, tuple, set, frozenset)) else None


def permission_name(permission):
    if hasattr(permission, "op1_class"):
        operands = [getattr(permission, key) for key in ("op1_class", "op2_class") if hasattr(permission, key)]
        return "%s(%s)" % (permission.operator_class.__name__, ", ".join(map(permission_name, operands)))
    return name_of(permission)


def rest_framework_guards(cls, given):
    from rest_framework import authentication, permissions

    policies = {name: policy_of(cls, given, name + "_classes") for name in ["authentication", "permission", "throttle"]}
    yield from (guard(name + "_classes") for name, classes in policies.items() if classes is None)
    ways_in, checks, throttles = (classes or [] for classes in policies.values())
    yield from (guard(name_of(each)) for each in ways_in if each.__module__ != authentication.__name__)

    # askDjango()'s options know a visitor by their session alone.
    has_sessions = authentication.SessionAuthentication in ways_in
    for check in checks:
        name = permission_name(check)
        if check is permissions.AllowAny:
            continue
        if check is permissions.IsAdminUser and has_sessions:
            yield guard(name, staff=True)
        elif check in (permissions.IsAuthenticated, permissions.IsAuthenticatedOrReadOnly):
            found = guard(name, login=True) if has_sessions else guard(name)
            yield from [found] if check is permissions.IsAuthenticated else on(UNSAFE_METHODS, [found])
        else:
            yield guard(name)
    yield from (guard(name_of(each)) for each in throttles)


def ninja_guards(operation):
    is_session = [dotted(each) for each in operation.auth_callbacks] == ["ninja.security.session.SessionAuth"]
    for each in operation.auth_callbacks:
        yield guard(name_of(each), login=True) if is_session else guard(name_of(each))
    yield from (guard(name_of(each)) for each in getattr(operation, "throttle_objects", []))
    # decorate_view puts its decorators around run().
    yield from decorator_guards(vars(operation).get("run"))
    yield from decorator_guards(operation.view_func)


# The whole view


@functools.lru_cache(maxsize=None)
def middleware_classes():
    return [each for each in map(import_string, settings.MIDDLEWARE) if isinstance(each, type)]


def middleware_guards(view):
    for each in middleware_classes():
        if dotted(each) == "django.contrib.auth.middleware.LoginRequiredMiddleware":
            is_exact = not getattr(view, "login_url", None)
            yield from [guard(each.__name__, is_exact, login=True)] if getattr(view, "login_required", True) else []
        elif any(base.__name__ == "LoginRequiredMiddleware" for base in each.__mro__):
            yield from [guard(each.__name__)] if getattr(view, "login_required", True) else []


def own_guards(view, skipped=()):
    cls, given = class_of(view)
    found = decorator_guards(view)
    found += class_guards(view, cls, given, skipped) if cls else []
    for operation in operations_of(view):
        found += on(list(operation.methods), ninja_guards(operation))
    return found


def guards_of(view, skipped):
    found = [*middleware_guards(view), *own_guards(view, skipped), *delegated_guards(view)]
    return [each for index, each in enumerate(found) if each["methods"] != [] and each not in found[:index]]

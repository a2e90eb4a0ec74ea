"""Prints the language that Django picks for each Accept-Language header."""

import json
import sys

import django
from django.conf import settings
from django.test import RequestFactory
from django.utils.translation import get_language_from_request

offered, headers = json.load(sys.stdin)
settings.configure(LANGUAGE_CODE=offered[0], LANGUAGES=[(code, code) for code in offered])
django.setup()

requests = (RequestFactory().get("/", HTTP_ACCEPT_LANGUAGE=header) for header in headers)
json.dump([get_language_from_request(request) for request in requests], sys.stdout)

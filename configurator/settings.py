"""The one settings file. docs/deployment.md lists every variable it reads."""

from pathlib import Path

from configurator.operations import environment as env
from configurator.operations.hosts import LOOPBACK, origin_hosts, without_port
from configurator.operations.secret import stored_secret_key

PACKAGE_DIR = Path(__file__).resolve().parent
INSTALLED = (PACKAGE_DIR / "bundled").is_dir()
ASSETS_DIR = PACKAGE_DIR / "bundled" if INSTALLED else PACKAGE_DIR.parent
CATALOGUE_FIXTURES_DIR = ASSETS_DIR / "fixtures"

DEFAULT_DATA_DIR = Path.home() / ".gearwright" if INSTALLED else PACKAGE_DIR.parent / ".data"
DATA_DIR = Path(env.text("GEARWRIGHT_DATA_DIR") or DEFAULT_DATA_DIR).resolve()
env.make_folder(DATA_DIR)

DEBUG = env.switch("GEARWRIGHT_DEBUG", False)
SECRET_KEY = env.text("GEARWRIGHT_SECRET_KEY") or stored_secret_key(DATA_DIR / "secret_key")
ALLOWED_HOSTS = [*LOOPBACK, *env.words("GEARWRIGHT_HOSTS")]
CSRF_TRUSTED_ORIGINS = env.words("GEARWRIGHT_TRUSTED_ORIGINS")
ALLOWED_HOSTS += [without_port(host) for host in origin_hosts(CSRF_TRUSTED_ORIGINS)]
CSRF_FAILURE_VIEW = "configurator.operations.problems.stale_form"
RATE_LIMIT = env.switch("GEARWRIGHT_RATE_LIMIT", True)

HTTPS = env.switch("GEARWRIGHT_HTTPS", False)
PROXIES = env.whole_number("GEARWRIGHT_PROXIES", 1 if HTTPS else 0)
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = HTTPS
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if HTTPS or PROXIES else None
SECURE_REDIRECT_EXEMPT = ["^healthz$"]
SECURE_HSTS_SECONDS = env.whole_number("GEARWRIGHT_HSTS_SECONDS", env.YEAR_SECONDS) if HTTPS else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = env.switch("GEARWRIGHT_HSTS_SUBDOMAINS", True)
SECURE_HSTS_PRELOAD = HTTPS and env.hsts_preload(SECURE_HSTS_SECONDS, SECURE_HSTS_INCLUDE_SUBDOMAINS)
SILENCED_SYSTEM_CHECKS = ["security.W021"]  # It asks for preloading, which is for the domain's owner to choose.
# Longer than the minute for which load balancers commonly keep an idle connection, so that they close it first.
KEEP_ALIVE_SECONDS = env.whole_number("GEARWRIGHT_KEEP_ALIVE_SECONDS", 75 if PROXIES else 2)

INSTALLED_APPS = [
    "configurator",
    "configurator.quotes",
    "configurator.drive_lists",
    "catalogue",
    "catalogue.admin_site.StaffAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
    "ninja",
    "axes",
]

MIDDLEWARE = [
    "configurator.operations.middleware.proxy.behind_proxy",
    "configurator.operations.middleware.language.english_api",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "configurator.operations.middleware.compression.Compression",
    "csp.middleware.CSPMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "configurator.operations.middleware.size_limits.size_limits",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "configurator.operations.middleware.rate_limits.RateLimits",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "configurator.urls"
WSGI_APPLICATION = "configurator.wsgi.application"

_TEMPLATE_LOADERS = [
    "django.template.loaders.filesystem.Loader",
    "django.template.loaders.app_directories.Loader",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "OPTIONS": {
            "loaders": [("configurator.presentation.template_loader.CompactLoader", _TEMPLATE_LOADERS)],
            "builtins": ["configurator.templatetags.wording"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]

if DATABASE_URL := env.text("DATABASE_URL"):
    DATABASES = {"default": env.postgresql_database(DATABASE_URL)}
else:
    DATABASES = {"default": env.sqlite_database(DATA_DIR / "gearwright.sqlite3")}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = "admin:login"

# By name and address together: a whole office shares one address, and one person's typos must not lock out all.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = 0.25  # Hours.
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_LOCKOUT_TEMPLATE = "admin/lockout.html"

EMAIL_URL = env.text("EMAIL_URL")
if EMAIL_URL:
    globals().update(env.email_settings(EMAIL_URL))
DEFAULT_FROM_EMAIL = env.text("GEARWRIGHT_EMAIL_FROM")
EMAIL_TIMEOUT = 5

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = env.time_zone("GEARWRIGHT_TIME_ZONE")

STATIC_URL = "/static/"
STATIC_ROOT = DATA_DIR / "static"
STATIC_ROOT.mkdir(exist_ok=True)
STATICFILES_DIRS = [ASSETS_DIR / "static"]
STATICFILES_FINDERS = [
    "django.contrib.staticfiles.finders.FileSystemFinder",
    "django.contrib.staticfiles.finders.AppDirectoriesFinder",
    "configurator.operations.staticfiles.PlotlyFinder",
]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "configurator.operations.staticfiles.HashedStorage"},
}
WHITENOISE_USE_FINDERS = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "script-src": ["'self'"],
        # Plotly positions its drawing with inline styles.
        "style-src": ["'self'", "'unsafe-inline'"],
        "img-src": ["'self'", "data:", "blob:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "filters": {"outage": {"()": "configurator.operations.problems.OutageInOneLine"}},
    "loggers": {"django.request": {"level": "ERROR", "filters": ["outage"]}, "psycopg.pool": {"level": "ERROR"}},
}

"""Who may use each route. The walk fails on a route that is missing here, and on an entry with no route."""

from catalogue.tables import TABLES

ROLES = ("visitor", "staff", "sales", "editor", "publisher", "admin")
"""`staff` can sign in but has no role."""

ANYONE = set(ROLES)
STAFF = ANYONE - {"visitor"}
READERS = STAFF - {"staff"}
SALES = {"sales", "admin"}
EDITORS = {"editor", "publisher", "admin"}
PUBLISHERS = {"publisher", "admin"}
ADMIN = {"admin"}
NOBODY = set()
"""Also for what belongs to another visitor's session, and for what takes a token rather than a sign-in."""


def routes(who, names, prefix=""):
    return {f"{prefix}{name}": who for name in names.split()}


def model(name, view, add=NOBODY, delete=NOBODY):
    """Django's own pages. A reader gets the change page without its form."""
    pages = routes(view, "changelist change history") | routes(add, "add") | routes(delete, "delete")
    return {f"admin:{name}_{page}": who for page, who in pages.items()}


ROW_MODELS = [*(table._meta.model_name for table in TABLES.values()), "price"]
EXPECTED = {
    **routes(ANYONE, "healthz wizard results unit compare check machines machine"),
    **routes(ANYONE, "catalogues catalogue catalogue_table drive_lists drive_list_template project project_add"),
    **routes(ANYONE, "datasheet datasheet_pdf application_sheet application_sheet_pdf engineering"),
    **routes(ANYONE, "shared_quote shared_quote_pdf"),
    **routes(NOBODY, "drive_list drive_list_workbook drive_list_add drive_list_delete request"),
    **routes(SALES, "request_sheet request_sheet_pdf"),
    **routes(ANYONE, "openapi-json openapi-view selections", "api:"),
    **routes(NOBODY, "quotes quote_pdf api-root", "api:"),
    **routes(ANYONE, "login logout", "admin:"),
    **routes(STAFF, "index password_change password_change_done jsi18n view_on_site", "admin:"),
    **routes(READERS, "app_list", "admin:"),
    **routes(SALES, "autocomplete", "admin:"),
    **model("catalogue_maker", READERS, EDITORS, PUBLISHERS),
    **model("catalogue_family", READERS, EDITORS, EDITORS),
    **model("catalogue_revision", READERS),
    **model("catalogue_pricelist", READERS, EDITORS),
    **model("catalogue_change", EDITORS),
    **{
        route: who
        for name in ROW_MODELS
        for route, who in model(f"catalogue_{name}", READERS, EDITORS, EDITORS).items()
    },
    **routes(READERS, "review export gaps factor_tables try_draft", "admin:catalogue_revision_"),
    **routes(EDITORS, "import_files discard order_code printed_tables", "admin:catalogue_revision_"),
    **routes(PUBLISHERS, "publish make_live", "admin:catalogue_revision_"),
    **routes(READERS, "review export", "admin:catalogue_pricelist_"),
    **routes(EDITORS, "import_files discard copy raise_prices", "admin:catalogue_pricelist_"),
    **routes(PUBLISHERS, "publish withdraw", "admin:catalogue_pricelist_"),
    **routes(EDITORS, "start_draft take_rows import_file", "admin:catalogue_family_"),
    **routes(READERS, "export", "admin:catalogue_family_"),
    **routes(PUBLISHERS, "take_offline hide", "admin:catalogue_family_"),
    **routes(STAFF, "stop_preview", "admin:catalogue_"),
    **routes(READERS, "checklist", "guide:"),
    **routes(EDITORS, "new_range answers prices new_example example", "guide:"),
    **model("quotes_company", SALES),
    **model("quotes_customer", SALES, SALES, SALES),
    **model("quotes_quote", SALES, SALES, SALES),
    **model("quotes_request", SALES, delete=SALES),
    **model("quotes_apitoken", ADMIN, delete=ADMIN),
    **routes(SALES, "preview document pdf issue outcome link revise harsher dealt_with", "admin:quotes_quote_"),
    **routes(SALES, "make_quote close reopen", "admin:quotes_request_"),
    **model("auth_user", ADMIN, ADMIN, ADMIN),
    **model("auth_group", ADMIN, ADMIN, ADMIN),
    **routes(ADMIN, "auth_user_password_change", "admin:"),
    **model("axes_accessattempt", ADMIN, delete=ADMIN),
    **model("axes_accesslog", ADMIN, delete=ADMIN),
    **model("axes_accessfailurelog", ADMIN, delete=ADMIN),
}

"""The manual's reference of sheets and columns. `python -m tests.files.reference` writes it into docs/workbook.md."""

from pathlib import Path

from railgui.domain.clock import MINUTE
from railgui.domain.columns import Kind
from railgui.files.aliases import COLUMNS, SHEETS
from railgui.files.workbook.records import ROW_TABLES, SETTING_COLUMNS, SETTINGS
from railgui.files.workbook.template import describe

PAGE = Path(__file__).parents[2] / "docs" / "workbook.md"
STARTS, ENDS = "\n### Settings", "\n## Accepted forms"


def persian(names, name):
    return next((word for word in names.get(name, ()) if not word.isascii()), "")


def limits(column):
    unit = MINUTE if column.kind is Kind.MINUTES else 1
    low = "> 0" if column.positive else None if column.minimum is None else f"≥ {column.minimum / unit:g}"
    high = None if column.maximum is None else f"≤ {column.maximum / unit:g}"
    return ", ".join(filter(None, (low, high)))


def reference():
    lines = []
    sheets = {SETTINGS: SETTING_COLUMNS} | {sheet: table.columns for sheet, table in ROW_TABLES.items()}
    for sheet, columns in sheets.items():
        if sheet.startswith("Forecast"):
            continue
        lines += ["", f"### {sheet}", ""]
        if name := persian(SHEETS, sheet):
            lines += [f"In Persian: {name}", ""]
        lines += ["| Name | Takes | If blank | Meaning | In Persian |", "| --- | --- | --- | --- | --- |"]
        for column in columns:
            form, blank, meaning = describe(column)
            cells = (
                f"`{column.name}`",
                f"{form} {limits(column)}".strip(),
                blank,
                meaning,
                persian(COLUMNS, column.name),
            )
            lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines) + "\n"


def current_page():
    text = PAGE.read_text("utf-8")
    return text[: text.index(STARTS)] + reference() + text[text.index(ENDS) :]


if __name__ == "__main__":
    PAGE.write_text(current_page(), "utf-8")

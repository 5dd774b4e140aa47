"""The exported workbook: results first, for the reader, then the sheets that import again."""

import io
from collections.abc import Sequence

from openpyxl import Workbook

from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.files.workbook.input_sheets import add_input_sheets, add_manifest
from railgui.files.workbook.pages import Page


def workbook_bytes(project: Project, reports: Sequence[Report] = (), picture: bytes | None = None) -> bytes:
    workbook = Workbook(write_only=True)
    for report in reports:
        page = Page(workbook, report.sheet)
        page.add_table(report.headers, report.rows)
    results = list(workbook.sheetnames)
    add_input_sheets(workbook, project)
    add_manifest(workbook, results, project)
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def reports_bytes(reports: Sequence[Report]) -> bytes:
    return workbook_bytes(Project(), reports)

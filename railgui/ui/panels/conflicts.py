"""The list of broken rules, live during a drag. An entry zooms the graph to its place."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QRect, Qt
from PySide6.QtGui import QFont, QFontMetrics, QKeyEvent, QPainter
from PySide6.QtWidgets import (
    QComboBox,
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from railgui.domain.clock import format_clock
from railgui.domain.day_names import days_text
from railgui.domain.edits.work_rows import WorkKey, all_works
from railgui.domain.infrastructure import Closure
from railgui.domain.project import Project
from railgui.domain.railway import Railway
from railgui.domain.text import tr
from railgui.rules import Rule, Violation
from railgui.ui.document import Document, Selection
from railgui.ui.panels.base import Panel
from railgui.ui.theme import theme
from railgui.ui.widgets import plain_label, plain_tooltip, row, set_role

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class ConflictsPanel(Panel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.summary = plain_label(role="heading", wrap=False)
        self.hint = plain_label(role="muted")
        self.rule_filter = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.rule_filter.setAccessibleName(tr("Rule"))
        self.list = _List()
        self.body.addLayout(row(self.summary, None, self.rule_filter))
        self.body.addWidget(self.hint)
        self.body.addWidget(self.list, 1)
        self.rule_filter.activated.connect(self._show_findings)
        self.list.clicked.connect(self._reveal)
        self.list.activated.connect(self._reveal)
        document.live_violations_changed.connect(self._show_live)

    def reset(self) -> None:
        self.rule_filter.setCurrentIndex(0)

    def refresh(self) -> None:
        found, chosen = self.document.violations, self.rule_filter.currentData()
        counts = Counter(finding.rule for finding in found)
        self.rule_filter.clear()
        self.rule_filter.addItem(tr("All rules"))
        for rule in (rule for rule in Rule if counts[rule]):
            self.rule_filter.addItem(tr("{rule} ({count})", rule=rule.label, count=counts[rule]), rule.value)
        self.rule_filter.setCurrentIndex(max(self.rule_filter.findData(chosen), 0))
        self.rule_filter.setEnabled(bool(found))
        if not self.document.project.timetable:
            self.hint.setText(tr("Solve, or import a timetable, and every broken rule is listed here."))
        elif found:
            self.hint.setText(tr("Click an entry to see it on the graph."))
        else:
            self.hint.setText(tr("Conflicts appear here while you drag a train."))
        self._show_findings()

    def _show_live(self) -> None:
        if self.in_front:
            self._show_findings()
            if self.document.live_violations is not None:
                self.list.scrollToTop()  # the dragged train's come first

    def _show_findings(self) -> None:
        live, rule = self.document.live_violations, self.rule_filter.currentData()
        found = self.document.violations if live is None else live
        if not self.document.project.timetable:
            text, role = tr("No timetable yet"), "heading"
        elif found:
            text, role = tr("Conflicts: {count}", count=len(found)), "conflict"
        else:
            text, role = tr("No conflicts"), "good"
        self.summary.setText(text)
        set_role(self.summary, role)
        self.list.findings.railway = self.document.project.railway
        self.list.findings.show([finding for finding in found if finding.rule == rule] if rule else found)

    def _reveal(self, index: QModelIndex) -> None:
        finding, project = self.list.findings.shown[index.row()], self.document.project
        work = None if finding.trains else _closure_of(project, finding)
        self.document.select(Selection(finding.trains, work=work))
        self.document.bring_day(finding.start, finding.end, finding.days_in(project.railway))
        self.document.reveal_requested.emit(finding.place, finding.start, finding.end)


def _closure_of(project: Project, finding: Violation) -> WorkKey | None:
    """A finding without trains is about the place of a floating closure."""
    for key, work in all_works(project).items():
        floats = isinstance(work, Closure) and work.floats and finding.start in (work.begins, work.placed_at)
        if floats and (work.start, work.end) == finding.place:
            return key
    return None


class _Findings(QAbstractListModel):
    shown: Sequence[Violation] = ()
    railway: Railway

    def show(self, findings: Sequence[Violation]) -> None:
        if findings != self.shown:
            self.beginResetModel()
            self.shown = findings
            self.endResetModel()
        elif findings:
            self.shown = findings  # perhaps on other days
            self.dataChanged.emit(self.index(0), self.index(len(findings) - 1))

    def when(self, finding: Violation) -> str:
        """The time, after the days if it does not happen on all."""
        cycle, days, time = self.railway.cycle, finding.days_in(self.railway), format_clock(finding.start)
        if days in (0, cycle.every_day):
            return time
        return tr("{days} · {time}", days=days_text(cycle, days, self.railway.settings.date), time=time)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.shown)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        finding = self.shown[index.row()]
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tooltip(f"{self.when(finding)}\n{finding.message}")
        return finding.message if role == Qt.ItemDataRole.DisplayRole else None


class _List(QTableView):
    """A table of one column: unlike a list, it lays out thousands of rows in no time."""

    def __init__(self) -> None:
        super().__init__()
        self.findings = _Findings(self)
        self.setModel(self.findings)
        self.setItemDelegate(_Entry(self))
        self.setAccessibleName(tr("Conflicts"))
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(3 * self.fontMetrics().lineSpacing() + 10)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.currentIndex()
        super().keyPressEvent(event)
        if self.currentIndex() != before:
            self.activated.emit(self.currentIndex())


class _Entry(QStyledItemDelegate):
    """The rule and the time, over the sentence."""

    def __init__(self, view: _List) -> None:
        super().__init__(view)
        self._findings = view.findings

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        finding, colours = self._findings.shown[index.row()], theme.colours
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colours.selection)
        box: QRect = option.rect.adjusted(8, 4, -8, -2)
        bold = QFont(option.font)
        bold.setBold(True)
        painter.save()
        painter.setLayoutDirection(option.direction)
        painter.setFont(bold)
        painter.setPen(colours.conflict)
        painter.drawText(box, Qt.AlignmentFlag.AlignLeading, finding.rule.label)
        painter.setFont(option.font)
        painter.setPen(colours.muted)
        when = self._findings.when(finding)
        if self._findings.railway.cycle.length > 1:
            room = box.width() - QFontMetrics(bold).horizontalAdvance(finding.rule.label) - 10
            when = option.fontMetrics.elidedText(when, Qt.TextElideMode.ElideMiddle, room)
        painter.drawText(box, Qt.AlignmentFlag.AlignTrailing, when)
        painter.setPen(colours.text)
        box.setTop(box.top() + option.fontMetrics.lineSpacing())
        # Wrapping wastes part of the first line; the tooltip has all of a longer sentence.
        sentence, room = finding.message, 2 * box.width() - 50
        if len(sentence) * option.fontMetrics.averageCharWidth() > room:  # measuring takes as long as drawing
            sentence = option.fontMetrics.elidedText(sentence, Qt.TextElideMode.ElideRight, room)
        painter.drawText(box, Qt.AlignmentFlag.AlignLeading | Qt.TextFlag.TextWordWrap, sentence)
        painter.restore()

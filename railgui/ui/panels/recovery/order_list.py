"""The right half of the desk: the orders of the next hour, to issue, print and withdraw."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QSizePolicy, QVBoxLayout, QWidget

from railgui.domain.actuals import present_time
from railgui.domain.desk import addressee, due_orders, issued, orders_sheet, withdrawn
from railgui.domain.orders import WITHDRAWAL, Order, standing_orders
from railgui.domain.results import Clock, Report
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.widgets import ReportTable, button, make_action, row, tool_button
from railgui.ui.widgets.report_pages import print_reports

SHOWN_AFTERWARDS = 900  # seconds for which an issued order stays listed once its time has come


class OrderList(QWidget):
    chosen = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._proposed: Sequence[Order] = ()
        self._issuable = False
        self.orders: list[Order] = []  # those listed
        self.table, self.grouping = ReportTable(), QComboBox()
        self.table.setSortingEnabled(False)
        self.table.horizontalHeader().hide()  # the columns explain themselves, and height is scarce
        self.table.row_chosen.connect(lambda at: self.chosen.emit(self.orders[at]))
        self.table.activated.connect(self._issue_selected)
        self.table.selectionModel().selectionChanged.connect(self._offer)
        self.grouping.setAccessibleName(tr("Orders"))
        self.grouping.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.grouping.addItems(
            [tr("Next hour, by time"), tr("Next hour, by station"), tr("Next hour, by train")]
        )
        self.grouping.currentIndexChanged.connect(self._list)
        self.issue_button = button(tr("Issue"), self._issue_selected, tip=tr("Issue the selected orders."))
        self.issue_all_button = button(
            tr("Issue all"), self.issue_all, primary=True, tip=tr("Issue every order of the next hour.")
        )
        self.withdraw_action = make_action(
            self, tr("Withdraw"), self._withdraw, "undo", tip=tr("Withdraw the selected orders.")
        )
        self.print_action = make_action(
            self,
            tr("Print orders"),
            self._print,
            "print",
            tip=tr("Print the selected orders, or all the issued ones that are listed."),
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 0)
        layout.setSpacing(4)
        layout.addLayout(
            bar := row(
                self.grouping,
                self.issue_button,
                self.issue_all_button,
                *map(tool_button, (self.withdraw_action, self.print_action)),
            )
        )
        bar.setStretch(0, 1)
        layout.addWidget(self.table, 1)

    def show_advice(self, proposed: Sequence[Order], issuable: bool) -> None:
        """While new advice is worked out, the last stays listed but is not `issuable`."""
        self._proposed, self._issuable = proposed, issuable
        self._list()

    def issue_all(self) -> None:
        self._issue(self.orders)

    def _list(self) -> None:
        project, now = self._document.project, present_time(self._document.project)
        said = {(order.subject, order.withdraws, order.time) for order in project.orders}
        new = [
            order
            for order in due_orders(project, self._proposed)
            if (order.subject, order.withdraws, order.time) not in said
        ]
        standing = [
            *standing_orders(project.orders),
            *(order for order in project.orders if order.kind == WITHDRAWAL),
        ]
        current = [
            order
            for order in standing
            if now is None or max(order.time, order.until or order.time) + SHOWN_AFTERWARDS >= now
        ]
        keys = (
            lambda order: (order.number is not None, order.time),
            lambda order: (order.addresses_train, addressee(project, order), order.time),
            lambda order: (order.train, order.time),
        )
        selected = [self.orders[at] for at in self.table.selected_rows]
        orders = sorted((*new, *current), key=keys[self.grouping.currentIndex()])
        rows = [(str(order.number or tr("new")), Clock(order.time), order.shown) for order in orders]
        if (report := Report("", "", (tr("No."), tr("Time"), tr("Order")), rows)) != self.table.report:
            self.table.set_report(report)
            self.table.select_rows([at for at, order in enumerate(orders) if order in selected])
        self.orders = orders
        self._offer()

    def _selected(self) -> list[Order]:
        return [self.orders[at] for at in self.table.selected_rows if at < len(self.orders)]

    def _offer(self) -> None:
        selected = self._selected()
        self.issue_button.setEnabled(self._issuable and any(order.number is None for order in selected))
        new = sum(order.number is None for order in self.orders)
        self.issue_all_button.setEnabled(self._issuable and new > 0)
        self.issue_all_button.setText(tr("Issue all ({count})", count=new) if new else tr("Issue all"))
        self.withdraw_action.setEnabled(any(order.number and order.kind != WITHDRAWAL for order in selected))
        self.print_action.setEnabled(any(order.number for order in selected or self.orders))

    def _issue_selected(self) -> None:
        self._issue(self._selected())

    def _issue(self, orders: Sequence[Order]) -> None:
        if self._issuable:
            new = [order for order in orders if order.number is None]
            self._document.edit(tr("Issue orders"), issued(self._document.project, new))

    def _withdraw(self) -> None:
        orders = [order for order in self._selected() if order.number and order.kind != WITHDRAWAL]
        self._document.edit(tr("Withdraw orders"), withdrawn(self._document.project, orders))

    def _print(self) -> None:
        orders = [order for order in self._selected() or self.orders if order.number]
        print_reports(self, [orders_sheet(self._document.project, orders, tr("Orders"))])

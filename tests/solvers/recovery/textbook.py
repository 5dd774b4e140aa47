"""Delay recovery as one plain mixed-integer programme with every constraint written out, to check the solver by."""

from itertools import combinations, count, pairwise

import pulp

from railgui.rules.occupancy import occupancy

HORIZON = 4000


class Textbook:
    def __init__(self, project, strategy, reorder):
        self.project, self.plan, self.costs = project, project.timetable.runs, []
        self.problem, self._serial = pulp.LpProblem("recovery"), count()
        self.arrival, self.departure = {}, {}
        for name in self.plan:
            self._train(name, strategy.speeds)
            self._prayers(name)
        self._sections(reorder)
        self._stations()
        self._connections(strategy.breaks_connections)

    def optimum(self):
        self.problem.setObjective(pulp.lpSum(self.costs))
        self.problem.solve(pulp.HiGHS(msg=False, gapRel=0))
        return sum(pulp.value(cost) for cost in self.costs)

    def _variable(self, low=0, high=1, kind="Continuous"):
        return self.problem.add_variable(f"v{next(self._serial)}", low, high, kind)

    def _switch(self, *at_least_zero):
        """A binary that can be on only where all the expressions are at least zero."""
        switch = self._variable(kind="Binary")
        for expression in at_least_zero:
            self.problem += expression >= -2 * HORIZON * (1 - switch)
        return switch

    def _either(self, *ways):
        self.problem += pulp.lpSum(self._switch(*way) for way in ways) >= 1

    def _train(self, name, speeds):
        project, run, journey = self.project, self.plan[name], self.project.journeys[name]
        settings, arrival, departure = project.recovery_settings, self.arrival, self.departure

        def extra(call, *kinds):
            rows = project.disturbances
            return sum(
                row.extra
                for row in rows
                if (row.train, row.station) == (name, call.station) and row.kind in kinds
            )

        for position, call in enumerate(run):
            key, late = (name, call.station), 0 if position else extra(call, "departure", "dwell")
            arrival[key], departure[key] = (
                self._variable(call.arrival, HORIZON),
                self._variable(call.departure + late, HORIZON),
            )
            self.problem += departure[key] - arrival[key] >= journey.dwell[position] + bool(position) * extra(
                call, "dwell"
            )
            price = journey.train.priority * settings.delay_cost_per_min / 60
            if position == len(run) - 1:
                self.costs.append(price * (arrival[key] - call.arrival))
            elif project.settings.lateness_at == "stops" and position in (0, *journey.stops):
                self.costs.append(price * (departure[key] - call.departure))
        stands = [1 if journey.always_stands(at) else self._variable(kind="Binary") for at in range(len(run))]
        for call, stand in zip(run[1:-1], stands[1:-1], strict=True):
            self.problem += departure[name, call.station] - arrival[name, call.station] <= HORIZON * stand
        for position, (here, there) in enumerate(pairwise(run)):
            leaves, reaches = departure[name, here.station], arrival[name, there.station]
            seconds = [
                self._variable() for _ in range(speeds * (journey.run[position] - journey.fastest[position]))
            ]
            self.costs += [
                settings.speed_cost / 3600 * (2 * n + 1) * second for n, second in enumerate(seconds)
            ]
            starting, braking = journey.starting[position], journey.braking[position]
            taken = reaches - leaves - extra(here, "run")
            self.problem += (
                taken + pulp.lpSum(seconds)
                >= journey.run[position] + starting * stands[position] + braking * stands[position + 1]
            )
            self.problem += taken <= journey.slowest[position] + starting + braking
            for work in project.railway.works.on((here.station, there.station)):
                self._either([work.begins - reaches], [leaves - work.ends])

    def _prayers(self, name):
        calendar, codes = self.project.railway.prayers, self.project.journeys[name].stations
        for time in calendar.between(0, HORIZON) * self.project.journeys[name].train.prays:
            ways = [
                [self.departure[name, codes[0]] - time.exempt_leaving_from(codes[0])],
                [time.exempt_arriving_by(codes[-1]) - self.arrival[name, codes[-1]]],
            ]
            for code in codes[1:-1]:
                if (station := self.project.network.stations[code]).prayer_room:
                    (opens, closes), arrives = time.windows[code], self.arrival[name, code]
                    stay = self.departure[name, code] - arrives - calendar.stop_seconds(station, time.prayer)
                    ways.append([arrives - opens, closes - arrives, stay])
            self._either(*ways)

    def _sections(self, reorder):
        network = self.project.network

        def follows(section, first, second):
            enters = [self.departure[hold.train, hold.comes_from] for hold in (first, second)]
            leaves = [self.arrival[hold.train, hold.goes_to] for hold in (first, second)]
            if section.signalling == "block" or first.goes_to != second.goes_to:
                return [enters[1] - leaves[0] - section.clearance]
            return [
                enters[1] - enters[0] - network.stations[first.comes_from].departure_headway,
                leaves[1] - leaves[0] - network.stations[first.goes_to].arrival_headway,
            ]

        for track, holds in occupancy(self.project.railway, self.plan.items()).tracks.items():
            for pair in combinations(holds, 2):
                self._either(
                    *(follows(network.section(*track), *way) for way in (pair, pair[::-1])[: 1 + reorder])
                )

    def _stations(self):
        arrival, departure = self.arrival, self.departure
        for code, holds in occupancy(self.project.railway, self.plan.items()).stations.items():
            keys, tracks = [(hold.train, code) for hold in holds], self.project.network.stations[code].tracks
            for group in combinations(keys, (tracks or len(keys)) + 1):
                self._either(
                    *(
                        [arrival[one] - departure[other] - 1]
                        for one in group
                        for other in group
                        if one != other
                    )
                )
            for first, second in combinations(holds, 2):
                if not self.project.settings.overtaking and first.goes_to == second.goes_to:
                    one, other = (first.train, code), (second.train, code)
                    gaps = [arrival[one] - arrival[other], departure[one] - departure[other]]
                    self._either(gaps, [-gap for gap in gaps])

    def _connections(self, may_break):
        for row in self.project.connections:
            cut, missed = (
                self._variable(0, may_break * row.transfer),
                self._variable(0, int(may_break), "Integer"),
            )
            gap = self.departure[row.train, row.station] - self.arrival[row.feeder, row.station]
            self.problem += gap + cut + 2 * HORIZON * missed >= row.transfer
            self.costs.append(row.miss_cost * (missed + cut / max(row.transfer, 1)))

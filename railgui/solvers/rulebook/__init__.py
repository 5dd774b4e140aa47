"""The railway's rules, stated once for every solver. The checker states them again, by itself.

`Rulebook` holds the gap tables and each train's own rules. `Model` numbers the events of some trains and gives
their bounds, arcs and resources; `choices` lists the alternatives; `event_graph` gives those that a timetable took.
"""

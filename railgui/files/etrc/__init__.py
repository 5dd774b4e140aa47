"""The JSON of the train graph programs pyETRC and qETRC, whose keys are Chinese words in Latin letters.

zhanming: station name. licheng: kilometre. dengji: grade. checi: train numbers. ddsj, cfsj: arrival, departure.
sfz, zdz: origin, destination. fazhan, daozhan: from, to. A ruler is a set of run times, a forbid a daily closure.
"""

SUFFIXES = (".pyetgr", ".json")
DOWN, UP = 1, 2  # the bits of a station's `direction`: which trains come through it
MAIN_GRADE, USUAL_GRADE = 2, 4
WINDOW_KEYS = ("forbid", "forbid2")
# Ours, on a station: the tracks of the section that leads to it. Both programs ignore keys that they do not know.
TRACKS_KEY = "railgui_tracks"

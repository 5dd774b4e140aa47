<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-railgui">
    <comment>RailGUI project</comment>
    <comment xml:lang="fa">پروژهٔ RailGUI</comment>
    <glob pattern="*.railgui"/>
  </mime-type>
</mime-info>

<?xml version="1.0" encoding="utf-8"?>
<!-- The loader needs these limits; files/cms_conf.py then makes the task output-only. -->
<problem short-name="aerobatics">
  <names>
    <name language="english" value="Aerobatics"/>
  </names>
  <judging input-file="" output-file="">
    <testset name="tests">
      <time-limit>1000</time-limit>
      <memory-limit>536870912</memory-limit>
      <test-count>FILL_COUNT</test-count>
    </testset>
  </judging>
</problem>

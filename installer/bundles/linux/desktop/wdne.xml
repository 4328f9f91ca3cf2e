<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-wdne">
    <comment>WDNE project</comment>
    <comment xml:lang="pl">Projekt WDNE</comment>
    <sub-class-of type="application/json"/>
    <icon name="wdne"/>
    <glob pattern="*.wdne"/>
  </mime-type>
</mime-info>

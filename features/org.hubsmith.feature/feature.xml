<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hubsmith.feature" label="Hubsmith" version="0.1.0.qualifier" provider-name="Hubsmith">
  <description>Models and optimises multi-energy systems.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.hubsmith.system" version="0.0.0"/>
  <plugin id="org.hubsmith.files" version="0.0.0"/>
  <plugin id="org.hubsmith.model" version="0.0.0"/>
  <plugin id="org.hubsmith.lang" version="0.0.0"/>
  <plugin id="org.hubsmith.lang.ide" version="0.0.0"/>
  <plugin id="org.hubsmith.scenarios" version="0.0.0"/>
  <plugin id="org.hubsmith.formulation" version="0.0.0"/>
  <plugin id="org.hubsmith.generator" version="0.0.0"/>
  <plugin id="org.hubsmith.sparse" version="0.0.0"/>
  <plugin id="org.hubsmith.highs" version="0.0.0"/>
  <plugin id="org.hubsmith.runtime" version="0.0.0"/>
  <plugin id="org.hubsmith.audit" version="0.0.0"/>
  <plugin id="org.hubsmith.report" version="0.0.0"/>
  <plugin id="org.hubsmith.engine" version="0.0.0"/>
  <plugin id="org.hubsmith.cli" version="0.0.0"/>
  <plugin id="org.hubsmith.ui" version="0.0.0"/>

  <!-- Commons Compress cannot open a spreadsheet without these, yet imports them as optional. -->
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
</feature>

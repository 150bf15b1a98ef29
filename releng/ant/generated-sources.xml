<?xml version="1.0" encoding="UTF-8"?>
<!-- Steps for a module with generated sources. The root POM binds them; docs/building.md says how to opt in. -->
<project name="generated-sources">
  <property name="module" location="${basedir}"/>
  <basename property="module.name" file="${module}"/>
  <property name="stamp" location="${module}/target/generator-inputs.sha"/>

  <!-- Leaves the stamp, which makes the generator skip, only if the inputs are those of its last run. -->
  <target name="compare">
    <checksum algorithm="SHA-256" totalproperty="generated.checksum" todir="${module}/target/checksums"
              forceoverwrite="true">
      <fileset dir="${module}/.." includes="${module.name}/pom.xml ${generated.inputs}"/>
    </checksum>
    <condition property="unchanged" else="false">
      <and>
        <available file="${module}/${generated.folder}/org" type="dir"/>
        <resourcecontains resource="${stamp}" substring="${generated.checksum} ${xtext.version}"/>
      </and>
    </condition>
    <echo file="${stamp}.next" message="${generated.checksum} ${xtext.version}"/>
    <antcall target="forget"/>
  </target>

  <target name="forget" unless="${unchanged}">
    <delete file="${stamp}" quiet="true"/>
    <delete dir="${module}/${generated.folder}" quiet="true"/>
    <mkdir dir="${module}/${generated.folder}"/>
  </target>

  <target name="remember">
    <copy file="${stamp}.next" tofile="${stamp}" overwrite="true"/>
  </target>

  <!-- Compiles the hand-written sources again, alone, so that their warnings fail the build. -->
  <target name="lint">
    <property name="classes" location="${module}/target/lint-classes"/>
    <delete dir="${classes}" quiet="true"/>
    <mkdir dir="${classes}"/>
    <javac srcdir="${module}/src/main/java" destdir="${classes}" classpath="${lint.classpath}" sourcepath=""
           release="17" encoding="UTF-8" includeantruntime="false" fork="true">
      <compilerarg line="-proc:none -Xlint:all,-path -Werror"/>
    </javac>
  </target>
</project>

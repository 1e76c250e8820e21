<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs p2's applications from the bundles that Maven has fetched. -->
<project name="p2">
  <property name="out" location="${project.build.directory}"/>
  <property name="tools" location="${out}/p2"/>

  <!-- The dependencies whose scope is "provided". -->
  <difference id="platform">
    <path refid="maven.compile.classpath"/>
    <path refid="maven.runtime.classpath"/>
  </difference>

  <target name="tools">
    <delete dir="${tools}"/>
    <copy todir="${tools}/plugins" flatten="true">
      <restrict>
        <resources refid="platform"/>
        <name regex="(org\.eclipse\.(osgi|equinox(?![\w.]*\.ui)|ecf|core\.(runtime|jobs|contenttype|net))|org\.osgi\.(service|util)|org\.apache\.felix|org\.ow2|bc|jna-|xz-)[^/\\]*\.jar$"/>
      </restrict>
    </copy>
    <pathconvert property="tools.bundles" pathsep=",">
      <fileset dir="${tools}/plugins" excludes="org.eclipse.osgi-*,*.launcher-*"/>
      <chainedmapper>
        <flattenmapper/>
        <firstmatchmapper>
          <regexpmapper from=".*(felix\.scr|equinox\.common|core\.runtime|frameworkadmin\.equinox|manipulator)-.*" to="reference:file:\0@2:start"/>
          <globmapper from="*" to="reference:file:*"/>
        </firstmatchmapper>
      </chainedmapper>
    </pathconvert>
    <move tofile="${tools}/plugins/org.eclipse.osgi.jar">
      <fileset dir="${tools}/plugins" includes="org.eclipse.osgi-*"/>
    </move>
    <move tofile="${tools}/plugins/launcher.jar">
      <fileset dir="${tools}/plugins" includes="*.launcher-*"/>
    </move>
    <echo file="${tools}/configuration/config.ini">osgi.framework=file:plugins/org.eclipse.osgi.jar
osgi.bundles=${tools.bundles}
eclipse.p2.data.area=@config.dir/../data
</echo>
  </target>

  <macrodef name="p2">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <local name="said"/>
      <local name="status"/>
      <java jar="${tools}/plugins/launcher.jar" dir="${tools}" fork="true" outputproperty="said" resultproperty="status">
        <jvmarg line="-XX:+UseSerialGC -XX:TieredStopAtLevel=1"/>
        <arg line="-nosplash -consoleLog -application org.eclipse.equinox.p2.@{application}"/>
        <arguments/>
      </java>
      <fail message="${said}">
        <condition>
          <isfailure code="${status}"/>
        </condition>
      </fail>
    </sequential>
  </macrodef>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes an Eclipse IDE in target/ide, without Rec, and adds the driver. -->
<project name="install">
  <import file="../../p2/p2.xml"/>
  <dirname property="here" file="${ant.file.install}"/>
  <property name="work" location="${out}/ide-parts"/>
  <property name="ide" location="${out}/ide"/>
  <property name="platform.url" value="file:${work}/repository"/>

  <!-- Eclipse's styling needs two bundles that Maven Central has only as plain jars. -->
  <macrodef name="wrap">
    <attribute name="bundle"/>
    <attribute name="version"/>
    <attribute name="jars"/>
    <attribute name="exports"/>
    <attribute name="imports"/>
    <sequential>
      <jar destfile="${work}/plugins/@{bundle}.jar" duplicate="preserve">
        <manifest>
          <attribute name="Bundle-ManifestVersion" value="2"/>
          <attribute name="Bundle-SymbolicName" value="@{bundle}"/>
          <attribute name="Bundle-Version" value="@{version}"/>
          <attribute name="Export-Package" value="@{exports}"/>
          <attribute name="DynamicImport-Package" value="@{imports}"/>
        </manifest>
        <zipgroupfileset dir="${work}/plugins" includes="@{jars}"/>
      </jar>
      <delete>
        <fileset dir="${work}/plugins" includes="@{jars}"/>
      </delete>
    </sequential>
  </macrodef>

  <target name="platform">
    <delete dir="${work}"/>
    <delete dir="${ide}"/>
    <copy todir="${work}/plugins" flatten="true">
      <resources refid="platform"/>
    </copy>
    <delete>
      <fileset dir="${work}/plugins" includes="animal-sniffer-*,commons-*,osgi.annotation-*,org.osgi.namespace.*"/>
    </delete>
    <wrap bundle="org.eclipse.orbit.xml-apis-ext" version="1.3.4" jars="xml-apis-ext-*" imports="org.w3c.dom.*"
        exports="org.w3c.css.sac;org.w3c.css.sac.helpers;version=1.3.0,org.w3c.dom.svg,org.w3c.dom.smil"/>
    <wrap bundle="org.apache.batik.css" version="1.19.0" jars="batik-*,xmlgraphics-*" imports="org.w3c.*"
        exports="org.apache.batik.css.parser"/>
    <p2 application="publisher.FeaturesAndBundlesPublisher">
      <arg value="-source"/>
      <arg file="${work}"/>
      <arg line="-metadataRepository '${platform.url}' -artifactRepository '${platform.url}' -publishArtifacts"/>
    </p2>
    <p2 application="publisher.ProductPublisher">
      <arg value="-productFile"/>
      <arg file="${here}/ide.product"/>
      <arg line="-metadataRepository '${platform.url}' -artifactRepository '${platform.url}' -append"/>
      <arg line="-flavor tooling -configs ANY.ANY.ANY"/>
    </p2>
    <p2 application="director">
      <arg value="-repository"/>
      <arg value="${platform.url}"/>
      <arg value="-installIU"/>
      <arg value="ide,Q:everything.select(u | u.providedCapabilities.exists(c | c.namespace == 'osgi.bundle'))"/>
      <arg value="-destination"/>
      <arg file="${ide}"/>
      <arg value="-bundlepool"/>
      <arg file="${ide}"/>
      <arg line="-profile ide -profileProperties org.eclipse.update.install.features=true"/>
    </p2>
  </target>

  <target name="install" depends="platform">
    <property name="driver" location="${ide}/plugins/driver"/>
    <copy todir="${driver}" flatten="true">
      <restrict>
        <path refid="maven.test.classpath"/>
        <name regex="(junit|opentest4j|apiguardian|assertj|byte-buddy)[^/\\]*\.jar$"/>
      </restrict>
    </copy>
    <pathconvert property="driver.libraries" pathsep=",">
      <fileset dir="${driver}"/>
      <flattenmapper/>
    </pathconvert>
    <copy todir="${driver}">
      <fileset dir="${project.build.testOutputDirectory}" includes="**/driver/**"/>
      <fileset file="${here}/plugin.xml"/>
    </copy>
    <copy file="${here}/driver.mf" tofile="${driver}/META-INF/MANIFEST.MF"/>
    <manifest file="${driver}/META-INF/MANIFEST.MF" mode="update">
      <attribute name="Bundle-ClassPath" value=".,${driver.libraries}"/>
    </manifest>
    <echo file="${ide}/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info" append="true"
        message="org.reclang.eclipse.driver,1.0.0,plugins/driver/,4,false${line.separator}"/>
  </target>
</project>

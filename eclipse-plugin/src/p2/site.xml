<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the bundle and the feature, and publishes them as a zipped update site. -->
<project name="site">
  <import file="p2.xml"/>
  <dirname property="here" file="${ant.file.site}"/>
  <property name="parts" location="${out}/site-parts"/>
  <property name="site" location="${out}/site"/>

  <target name="parts">
    <delete dir="${parts}"/>
    <copy todir="${parts}/held/lib" flatten="true">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name regex="(org\.eclipse\.lsp4j|gson|commonmark|jlatexmath)[^/\\]*\.jar$"/>
      </restrict>
    </copy>
    <copy file="../cli/target/rec.jar" todir="${parts}/held/server"/>
    <copy todir="${parts}/held/samples">
      <fileset dir="../samples" includes="*.rec"/>
    </copy>
    <pathconvert property="libraries" pathsep=",">
      <fileset dir="${parts}/held/lib"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="lib/*"/>
      </chainedmapper>
    </pathconvert>
    <jar destfile="${parts}/plugins/org.reclang.eclipse_${project.version}.jar" manifest="${here}/bundle.mf">
      <manifest>
        <attribute name="Bundle-Version" value="${project.version}"/>
        <attribute name="Bundle-ClassPath" value=".,${libraries}"/>
      </manifest>
      <fileset dir="${project.build.outputDirectory}"/>
      <fileset dir="${parts}/held"/>
    </jar>
    <copy file="${here}/feature.xml" todir="${parts}/feature">
      <filterset>
        <filter token="version" value="${project.version}"/>
      </filterset>
    </copy>
    <!-- p2 gives a folder no checksum, and Eclipse would log a warning as it installs. -->
    <jar destfile="${parts}/features/org.reclang.feature_${project.version}.jar" basedir="${parts}/feature"/>
  </target>

  <target name="site" depends="tools,parts">
    <delete dir="${site}"/>
    <!-- p2 escapes a URL itself, and would escape one from makeurl twice. -->
    <property name="site.url" value="file:${site}"/>
    <property name="category.url" value="file:${here}/category.xml"/>
    <p2 application="publisher.FeaturesAndBundlesPublisher">
      <arg value="-source"/>
      <arg file="${parts}"/>
      <arg line="-metadataRepository '${site.url}' -metadataRepositoryName Rec"/>
      <arg line="-artifactRepository '${site.url}' -artifactRepositoryName Rec"/>
      <arg line="-publishArtifacts -compress"/>
    </p2>
    <p2 application="publisher.CategoryPublisher">
      <arg line="-metadataRepository '${site.url}' -categoryDefinition '${category.url}'"/>
      <arg line="-categoryQualifier org.reclang -compress"/>
    </p2>
    <delete file="${out}/rec-eclipse-site.zip"/>
    <zip destfile="${out}/rec-eclipse-site.zip" basedir="${site}"/>
  </target>
</project>

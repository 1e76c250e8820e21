<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.reclang</groupId>
    <artifactId>rec-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rec-dsl-grammar</artifactId>
  <description>The Xtext language: grammar, scoping, static checks, and lowering to a program.</description>

  <properties>
    <xtext.output>${project.build.directory}/xtext-gen</xtext.output>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.reclang</groupId>
      <artifactId>rec-interpreter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext</artifactId>
      <version>${xtext.version}</version>
      <exclusions>
        <!-- Rec runs outside OSGi, and EMF starts sooner where it cannot even ask. -->
        <exclusion>
          <groupId>org.eclipse.platform</groupId>
          <artifactId>org.eclipse.osgi</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- The generator. As provided dependencies, the BOM pins them and they are not shipped. -->
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xtext.generator</artifactId>
      <version>${xtext.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.common.types</artifactId>
      <version>${xtext.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.emf</groupId>
      <artifactId>org.eclipse.emf.mwe2.launch</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>xtext-antlr-generator</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${xtext.output}/java</directory>
        <includes>
          <include>**/*.xtextbin</include>
          <include>**/*.tokens</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-parser</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <uptodate property="parser.current" targetfile="${xtext.output}/stamp">
                  <srcfiles dir="${project.basedir}" includes="pom.xml src/main/xtext/*"/>
                </uptodate>
                <sequential unless:set="parser.current">
                  <delete dir="${xtext.output}"/>
                  <mkdir dir="${xtext.output}/java"/>
                  <makeurl file="${project.basedir}/src/main/xtext/Rec.xtext" property="grammar.url"/>
                  <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" classpathref="maven.compile.classpath" dir="${xtext.output}" fork="true" failonerror="true">
                    <jvmarg value="-XX:TieredStopAtLevel=1"/>
                    <arg value="${project.basedir}/src/main/xtext/GenerateRec.mwe2"/>
                    <arg value="--param"/>
                    <arg value="root=${xtext.output}"/>
                    <arg value="--param"/>
                    <arg value="grammar=${grammar.url}"/>
                  </java>
                  <touch file="${xtext.output}/stamp"/>
                </sequential>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${xtext.output}/java</source>
                <source>${xtext.output}/stubs</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

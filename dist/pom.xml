<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.reclang</groupId>
    <artifactId>rec-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rec-dist</artifactId>
  <description>Gathers the packages in target/packages, and tries them as their users would.</description>

  <properties>
    <packages>${project.build.directory}/packages</packages>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.reclang</groupId>
      <artifactId>rec-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only so that the editors' packages are built first. -->
    <dependency>
      <groupId>org.reclang</groupId>
      <artifactId>rec-vscode-client</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.reclang</groupId>
      <artifactId>rec-eclipse-plugin</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>packages</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.7.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/assembly/zip.xml</descriptor>
                  </descriptors>
                  <finalName>rec-${project.version}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                  <outputDirectory>${packages}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <!-- Java checks a signed jar at every start, and archives no class from it. -->
                <id>unsign</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="${project.build.directory}/unsigned"/>
                    <macrodef name="unsign">
                      <attribute name="jar"/>
                      <sequential>
                        <local name="file"/>
                        <basename property="file" file="@{jar}"/>
                        <zip destfile="${project.build.directory}/unsigned/${file}">
                          <zipfileset src="@{jar}" excludes="META-INF/*.SF META-INF/*.RSA"/>
                        </zip>
                      </sequential>
                    </macrodef>
                    <unsign jar="${org.eclipse.emf:org.eclipse.emf.common:jar}"/>
                    <unsign jar="${org.eclipse.emf:org.eclipse.emf.ecore:jar}"/>
                    <unsign jar="${org.eclipse.emf:org.eclipse.emf.ecore.xmi:jar}"/>
                    <unsign jar="${org.eclipse.lsp4j:org.eclipse.lsp4j:jar}"/>
                    <unsign jar="${org.eclipse.lsp4j:org.eclipse.lsp4j.jsonrpc:jar}"/>
                    <unsign jar="${org.eclipse.platform:org.eclipse.equinox.common:jar}"/>
                    <unsign jar="${org.eclipse.xtext:org.eclipse.xtend.lib:jar}"/>
                    <unsign jar="${org.eclipse.xtext:org.eclipse.xtend.lib.macro:jar}"/>
                    <unsign jar="${org.eclipse.xtext:org.eclipse.xtext:jar}"/>
                    <unsign jar="${org.eclipse.xtext:org.eclipse.xtext.util:jar}"/>
                    <unsign jar="${org.eclipse.xtext:org.eclipse.xtext.xbase.lib:jar}"/>
                  </target>
                </configuration>
              </execution>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <copy todir="${packages}" flatten="true" overwrite="true">
                      <filelist dir="${project.basedir}/..">
                        <file name="vscode-client/target/rec.vsix"/>
                        <file name="eclipse-plugin/target/rec-eclipse-site.zip"/>
                        <file name="engine/target/rec-engine-${project.version}.jar"/>
                        <file name="engine/target/rec-engine-${project.version}-javadoc.jar"/>
                      </filelist>
                    </copy>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <systemPropertyVariables>
                    <rec.version>${project.version}</rec.version>
                    <maven.home>${maven.home}</maven.home>
                    <maven.repository>${settings.localRepository}</maven.repository>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

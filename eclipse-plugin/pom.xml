<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.reclang</groupId>
    <artifactId>rec-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rec-eclipse-plugin</artifactId>
  <description>The Eclipse plug-in, published as the update site target/rec-eclipse-site.zip.</description>

  <properties>
    <commonmark.version>0.27.1</commonmark.version>
    <skipTests>false</skipTests>
  </properties>

  <!-- Eclipse 4.38, where Xtext's older platform, a nearer pom or a version range would win. -->
  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.commands</artifactId><version>3.12.500</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.contenttype</artifactId><version>3.9.800</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.expressions</artifactId><version>3.9.500</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.filesystem</artifactId><version>1.11.400</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.jobs</artifactId><version>3.15.600</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.resources</artifactId><version>3.23.100</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.runtime</artifactId><version>3.34.100</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.e4.ui.css.core</artifactId><version>0.14.600</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.e4.ui.css.swt.theme</artifactId><version>0.14.600</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.app</artifactId><version>1.7.500</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.20.200</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.preferences</artifactId><version>3.12.100</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.registry</artifactId><version>3.12.500</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.24.0</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt</artifactId><version>3.132.0</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.text</artifactId><version>3.14.500</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.forms</artifactId><version>3.13.700</version></dependency>
      <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.44.0</version></dependency>
      <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.41.0</version></dependency>
      <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.change</artifactId><version>2.17.0</version></dependency>
      <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.39.0</version></dependency>
      <dependency><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf</artifactId><version>3.13.0</version></dependency>
      <dependency><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.filetransfer</artifactId><version>5.1.103</version></dependency>
      <dependency><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.provider.filetransfer</artifactId><version>3.3.100</version></dependency>
      <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna-platform</artifactId><version>5.18.1</version></dependency>
      <dependency><groupId>org.bouncycastle</groupId><artifactId>bcpg-jdk18on</artifactId><version>1.82</version></dependency>
      <dependency><groupId>org.bouncycastle</groupId><artifactId>bcprov-jdk18on</artifactId><version>1.82</version></dependency>
      <dependency><groupId>org.bouncycastle</groupId><artifactId>bcutil-jdk18on</artifactId><version>1.82</version></dependency>
    </dependencies>
  </dependencyManagement>

  <profiles>
    <!-- With -Dquick nothing of Eclipse is fetched, and nothing is built. -->
    <profile>
      <id>no-plugin</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <maven.main.skip>true</maven.main.skip>
        <maven.resources.skip>true</maven.resources.skip>
        <maven.test.skip>true</maven.test.skip>
      </properties>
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
    </profile>

    <!-- Only so that rec.jar is built first. With -P-server the one in cli/target is taken as it is. -->
    <profile>
      <id>server</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.reclang</groupId>
          <artifactId>rec-cli</artifactId>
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
    </profile>

    <profile>
      <id>plugin</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <!-- Held inside the bundle, where they cannot clash with another plug-in's versions. -->
        <dependency><groupId>org.eclipse.lsp4j</groupId><artifactId>org.eclipse.lsp4j</artifactId></dependency>
        <dependency><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId><version>${commonmark.version}</version></dependency>
        <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>${commonmark.version}</version></dependency>
        <dependency>
          <groupId>org.scilab.forge</groupId><artifactId>jlatexmath</artifactId><version>1.0.7</version>
          <!-- The fonts for Greek and Cyrillic prose, which formulas do not use. -->
          <exclusions><exclusion><groupId>org.scilab.forge</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
        <!-- The IDE. -->
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.platform</artifactId><version>4.38.0</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.ide.application</artifactId><version>1.5.900</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.genericeditor</artifactId><version>1.3.800</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.themes</artifactId><version>1.2.2900</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.svg</artifactId><version>3.131.0</version><scope>provided</scope></dependency>
        <!-- What starts it. -->
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.launcher</artifactId><version>1.7.100</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator</artifactId><version>1.5.700</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.event</artifactId><version>1.7.300</version><scope>provided</scope></dependency>
        <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.14</version><scope>provided</scope></dependency>
        <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
        <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version><scope>provided</scope></dependency>
        <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version><scope>provided</scope></dependency>
        <!-- p2, which publishes the site and installs from it. -->
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher.eclipse</artifactId><version>1.6.600</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.updatesite</artifactId><version>1.3.800</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.director.app</artifactId><version>1.3.800</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.touchpoint.eclipse</artifactId><version>2.4.600</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.touchpoint.natives</artifactId><version>1.5.800</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.transport.ecf</artifactId><version>1.4.500</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.concurrent</artifactId><version>1.3.400</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi.compatibility.state</artifactId><version>1.2.1200</version><scope>provided</scope></dependency>
        <dependency><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.identity</artifactId><version>3.10.0</version><scope>provided</scope></dependency>
        <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><scope>test</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>site</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <ant antfile="src/p2/site.xml" target="site" inheritRefs="true"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Installs the site into an Eclipse IDE, and drives that under Xvfb. -->
    <profile>
      <id>workbench</id>
      <!-- Help > Install New Software. The menu's bundle is from an earlier release, and must not bring that along. -->
      <dependencies>
        <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.ui</artifactId><version>2.8.1000</version><scope>provided</scope></dependency>
        <dependency>
          <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.ui.sdk</artifactId><version>1.3.300</version><scope>provided</scope>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>ide</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <skip>${skipTests}</skip>
                  <target>
                    <ant antfile="src/test/ide/install.xml" target="install" inheritRefs="true"/>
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
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

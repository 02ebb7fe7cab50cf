<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stageweb</groupId>
    <artifactId>stageweb</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.stageweb.testing</module>
    <module>org.stageweb.tests</module>
    <module>org.stageweb.formats.tests</module>
    <module>org.stageweb.experiment.tests</module>
    <module>org.stageweb.analysis.tests</module>
    <module>org.stageweb.equations.tests</module>
    <module>org.stageweb.calibration.tests</module>
    <module>org.stageweb.ecopath.tests</module>
    <module>org.stageweb.fitting.tests</module>
    <module>org.stageweb.continuation.tests</module>
    <module>org.stageweb.report.tests</module>
    <module>org.stageweb.diagram.tests</module>
    <module>org.stageweb.workbench.tests</module>
    <module>org.stageweb.manual.tests</module>
    <module>org.stageweb.sirius.design.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- Tests run among the very bundles that the product holds. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.stageweb.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <!-- The null checks are for the product's source alone. -->
          <compilerArgs combine.self="override"/>
          <failOnWarning>false</failOnWarning>
          <showWarnings>false</showWarnings>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED</argLine>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <trimStackTrace>true</trimStackTrace>
          <systemProperties>
            <stageweb.checkout>${checkout}</stageweb.checkout>
            <stageweb.home>${checkout}/.build/product</stageweb.home>
          </systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

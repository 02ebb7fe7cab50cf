<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stageweb</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../tests</relativePath>
  </parent>
  <artifactId>org.stageweb.sirius.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <stageweb.home>${checkout}/.build/sirius</stageweb.home>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

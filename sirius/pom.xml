<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stageweb</groupId>
    <artifactId>stageweb</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>sirius</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.stageweb.sirius.ui</module>
    <module>org.stageweb.sirius.feature</module>
    <module>org.stageweb.sirius.product</module>
  </modules>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!skipTests</name>
        </property>
      </activation>
      <modules>
        <module>org.stageweb.sirius.ui.tests</module>
      </modules>
    </profile>
  </profiles>
</project>

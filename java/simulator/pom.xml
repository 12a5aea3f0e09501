<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcdbus</groupId>
    <artifactId>lcdbus-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>lcdbus-simulator</artifactId>
  <description>A virtual parallel port, a virtual FT232H and pin-level controller models</description>

  <properties>
    <no.api>false</no.api>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lcdbus</groupId>
      <artifactId>lcdbus-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The same tests run once per binding. They wait for the package phase because only the
             jar, and not a class folder, lets a JDK pick the FFM classes. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- These need the command, so java/cli runs them. -->
          <excludedGroups>command,wine</excludedGroups>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <jvm>${jna.home}/bin/java</jvm>
              <reportNameSuffix>jna</reportNameSuffix>
              <excludedGroups>${jna.excluded}</excludedGroups>
              <systemPropertyVariables>
                <lcdbus.binding>${jna.choice}</lcdbus.binding>
                <expected.binding>JNA</expected.binding>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>ffm</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <skipExec>${ffm.skip}</skipExec>
              <jvm>${ffm.home}/bin/java</jvm>
              <reportNameSuffix>ffm</reportNameSuffix>
              <systemPropertyVariables>
                <expected.binding>FFM</expected.binding>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

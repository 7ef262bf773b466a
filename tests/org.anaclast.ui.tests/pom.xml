<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.anaclast</groupId>
    <artifactId>anaclast</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.anaclast.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <resources>
      <resource><directory>src/test/resources</directory></resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- The whole product, so that the tests meet the workbench that users get. -->
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.anaclast.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.ui.ide.application</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.anaclast.ui.product</product>
          <application>org.anaclast.ui.application</application>
          <argLine>${workbench.jvm} ${tests.jvm}</argLine>
          <systemProperties>
            <anaclast.home>${root}</anaclast.home>
          </systemProperties>
          <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

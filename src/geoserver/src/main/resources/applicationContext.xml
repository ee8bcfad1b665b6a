<?xml version="1.0" encoding="UTF-8"?>
<!-- GeoServer loads this file from each of its jars. -->
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="labelpackHook" class="org.labelpack.render.GeoServerHook"/>
  <bean id="labelpackResponseHook" class="org.labelpack.render.ResponseHook"/>
</beans>

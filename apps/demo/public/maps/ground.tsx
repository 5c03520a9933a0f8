<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="ground" tilewidth="16" tileheight="16" tilecount="64" columns="16">
 <image source="ground.png" width="256" height="64"/>
 <tile id="48">
  <animation><frame tileid="48" duration="350"/><frame tileid="49" duration="350"/><frame tileid="50" duration="350"/><frame tileid="51" duration="350"/></animation>
 </tile>
</tileset>

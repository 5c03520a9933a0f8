<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="dawn-scenery" tilewidth="80" tileheight="96" tilecount="4" columns="4">
 <image source="dawn-scenery.png" width="320" height="96"/>
 <tileoffset x="-32" y="0"/>
</tileset>

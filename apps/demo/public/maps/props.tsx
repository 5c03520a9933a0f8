<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="props" tilewidth="32" tileheight="40" tilecount="5" columns="5" objectalignment="bottom">
 <image source="props.png" width="160" height="40"/>
</tileset>

package org.scanline.console;

/**
 * What a user needs to know about a tool.
 *
 * @param summary one line
 * @param usage the synopsis and the options, in several lines
 */
public record ToolHelp(String name, String summary, String usage) {}

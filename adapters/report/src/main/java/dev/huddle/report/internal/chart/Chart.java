package dev.huddle.report.internal.chart;

/**
 * What a figure shows, as data. The page's script draws it, and knows each kind by the name of its
 * record. All panels of a chart share its axes.
 */
public sealed interface Chart permits SeriesChart, RowChart, HeatMap, Scatter {}

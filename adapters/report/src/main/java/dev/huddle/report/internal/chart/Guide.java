package dev.huddle.report.internal.chart;

/** A labelled line across a chart's value axis, to compare against. */
public record Guide(String label, double value) {}

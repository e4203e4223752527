/**
 * The theory of CHIPS as code: worlds small enough to enumerate, the assumptions that they may
 * meet, and the exact bias and variance of any estimator in them.
 *
 * <p>The statements are those of Guzmán-Olivares, Schmidt, Golebiowski and Bekasov, "Clustering
 * Context in Off-Policy Evaluation", AISTATS 2025, which these pages call the paper.
 */
@NullMarked
package dev.huddle.theory;

import org.jspecify.annotations.NullMarked;

/** Tests of the continuation bundle. */
package org.stageweb.continuation.tests;

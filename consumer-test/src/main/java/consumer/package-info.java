/** Uses each library as it is installed. */
package consumer;
